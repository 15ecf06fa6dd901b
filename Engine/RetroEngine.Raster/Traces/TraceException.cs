namespace RetroEngine.Raster;

/// <summary>A trace that is refused, with the line that is at fault.</summary>
internal sealed class TraceException(int line, string cause) : Exception($"line {line}: {cause}")
{
    public int Line { get; } = line;

    public string Cause { get; } = cause;
}
