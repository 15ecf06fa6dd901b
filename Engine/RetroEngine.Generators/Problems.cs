using Microsoft.CodeAnalysis;

namespace RetroEngine.Generators;

/// <summary>The errors that the generator reports.</summary>
internal static class Problems
{
    public static readonly DiagnosticDescriptor UnsupportedField = new(
        "RETRO001",
        "A component's public field cannot be described",
        "The field {0}.{1} cannot be described. Make it internal, or make it a writable bool, int, float, string, "
        + "enum without [Flags], vector, Rect, Color, NodePath, Asset<T>, DataValue or DataTable, "
        + "or an array or struct of these.",
        "RetroEngine",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Unreachable = new(
        "RETRO002",
        "A component cannot be reached",
        "The component {0} must be public or internal, and not generic",
        "RetroEngine",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true);
}
