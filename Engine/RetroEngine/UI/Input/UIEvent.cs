using System.Text;

namespace RetroEngine;

/// <summary>Something that the player does to a control.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Vector">A place or a direction.</param>
internal readonly record struct UIEvent(UIEventKind Kind, Vector2 Vector = default)
{
    public Key Key { get; init; }

    public Rune Character { get; init; }

    public bool Activates => Kind is UIEventKind.Accept or UIEventKind.Click;
}
