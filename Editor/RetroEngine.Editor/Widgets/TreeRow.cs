namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>How one row of a <see cref="TreeList"/> looks.</summary>
internal sealed record TreeRow(string Text, IconKind Icon, IBrush? IconBrush = null)
{
    public int Depth { get; init; }

    /// <summary>Whether its children are listed; null if it has none.</summary>
    public bool? IsExpanded { get; init; }

    public IBrush TextBrush { get; init; } = Palette.Text;

    /// <summary>A picture to show in place of the icon.</summary>
    public IImage? Picture { get; init; }

    /// <summary>Fainter words after the text.</summary>
    public string Detail { get; init; } = "";

    public string? Tip { get; init; }

    /// <summary>Small buttons at its end, from right to left.</summary>
    public IReadOnlyList<RowButton> Buttons { get; init; } = [];
}

