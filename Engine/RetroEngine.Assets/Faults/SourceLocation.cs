namespace RetroEngine.Assets;

/// <summary>A place in a content file.</summary>
/// <param name="File">The file's path.</param>
/// <param name="Line">The line, counted from 1, or 0 when unknown.</param>
/// <param name="Column">The column, counted from 1, or 0 when unknown.</param>
public readonly record struct SourceLocation(string File, int Line = 0, int Column = 0)
{
    /// <summary>
    /// Gives <c>file:line:column</c>, with 1 for what is unknown so that editors can still jump there.
    /// </summary>
    public override string ToString() => $"{File}:{Math.Max(Line, 1)}:{Math.Max(Column, 1)}";
}
