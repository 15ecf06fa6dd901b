namespace RetroEngine.Editor;

/// <summary>The old and the new path of a node, a file or a folder.</summary>
internal sealed record PathMove(string From, string To)
{
    public PathMove Reversed => new(To, From);

    /// <summary>Where a path is after some moves, none of which need hold it.</summary>
    public static string Apply(IEnumerable<PathMove> moves, string path) =>
        moves.FirstOrDefault(move => TreePaths.IsWithin(path, move.From)) is { } holder
            ? TreePaths.Moved(path, holder.From, holder.To)
            : path;
}
