namespace RetroEngine.Assets;

/// <summary>Something wrong in a content file.</summary>
/// <param name="Location">Where it is.</param>
/// <param name="Message">The cause, and what to do about it.</param>
/// <param name="Severity">Whether it stops the content from loading.</param>
public sealed record Fault(SourceLocation Location, string Message, FaultSeverity Severity = FaultSeverity.Error)
{
    /// <summary>Gives <c>file:line:column: message</c>.</summary>
    public override string ToString() =>
        TerminalText.Printable($"{Location}: {(Severity == FaultSeverity.Warning ? "warning: " : "")}{Message}");
}
