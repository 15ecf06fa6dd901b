using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>The pieces that a query has found, each of which is counted against its job.</summary>
internal sealed class PieceList(QueryMeter meter)
{
    /// <summary>Roomy enough that a running game seldom has to grow a list of pieces.</summary>
    public const int UsualCount = 256;

    private readonly List<BodyPiece> _pieces = new(UsualCount);

    public ReadOnlySpan<BodyPiece> Found => CollectionsMarshal.AsSpan(_pieces);

    /// <summary>Whether the search may look at one more box or cell.</summary>
    public bool TryStep() => meter.TryStep();

    public void Add(in BodyPiece piece)
    {
        meter.CountPiece(piece.Hull);
        _pieces.Add(piece);
    }

    public void Clear() => _pieces.Clear();
}
