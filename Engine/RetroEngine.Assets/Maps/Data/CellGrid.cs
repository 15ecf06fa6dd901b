using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>A boundless grid of numbers, kept in chunks so that empty space costs nothing.</summary>
internal sealed class CellGrid
{
    public const int ChunkSide = 1 << ChunkBits;
    public const int ChunkCells = ChunkSide * ChunkSide;

    /// <summary>How far from the origin a cell may lie.</summary>
    public const int Reach = 1 << 20;

    // A tile's cell is its number with Tiled's flags above it.
    public const uint FlipX = 1u << 31;
    public const uint FlipY = 1u << 30;
    public const uint FlipDiagonal = 1u << 29;
    public const uint HexTurn = 1u << 28;
    public const uint NumberMask = HexTurn - 1;

    private const int ChunkBits = 4;

    private readonly Dictionary<(int X, int Y), uint[]> _chunks = [];

    /// <summary>The cells of every chunk that has held something.</summary>
    public Rectangle Bounds { get; private set; }

    public int ChunkCount => _chunks.Count;

    public uint this[int x, int y]
    {
        get => _chunks.TryGetValue((x >> ChunkBits, y >> ChunkBits), out uint[]? chunk) ? chunk[Within(x, y)] : 0;
        set
        {
            if (!_chunks.TryGetValue((x >> ChunkBits, y >> ChunkBits), out uint[]? chunk))
            {
                if (value == 0)
                {
                    return;
                }

                var area = new Rectangle(x & -ChunkSide, y & -ChunkSide, ChunkSide, ChunkSide);
                Bounds = _chunks.Count == 0 ? area : Rectangle.Union(Bounds, area);
                chunk = new uint[ChunkCells];
                _chunks[(x >> ChunkBits, y >> ChunkBits)] = chunk;
            }

            chunk[Within(x, y)] = value;
        }
    }

    public static bool Reaches(long x, long y) => Math.Abs(x) <= Reach && Math.Abs(y) <= Reach;

    /// <summary>A cell's tile, without its flags.</summary>
    public static int NumberOf(uint cell) => (int)(cell & NumberMask);

    /// <summary>Every cell that is not 0, chunk by chunk.</summary>
    public IEnumerable<(int X, int Y, uint Value)> Filled()
    {
        foreach (var ((column, row), chunk) in _chunks)
        {
            for (int i = 0; i < chunk.Length; i++)
            {
                if (chunk[i] != 0)
                {
                    (int down, int across) = Math.DivRem(i, ChunkSide);
                    yield return ((column * ChunkSide) + across, (row * ChunkSide) + down, chunk[i]);
                }
            }
        }
    }

    private static int Within(int x, int y) => ((y & (ChunkSide - 1)) * ChunkSide) + (x & (ChunkSide - 1));
}
