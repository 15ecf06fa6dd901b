namespace RetroEngine;

/// <summary>What one section of a theme file sets, and in which state.</summary>
internal sealed class ThemeSection
{
    public List<(StyleState State, Action<Style> Set)> Values { get; } = [];
}
