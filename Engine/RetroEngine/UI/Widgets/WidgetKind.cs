namespace RetroEngine;

/// <summary>Reaches one type of widget on any node, in place.</summary>
internal interface IWidgetKind : IInputWidget
{
    bool IsOn(Node node);
}

/// <inheritdoc/>
internal class WidgetKind<T> : IWidgetKind
    where T : struct, IWidget
{
    public bool IsOn(Node node) => node.Has<T>();

    public Vector2 Measure(Box box, float width) => box.Node.Get<T>().Measure(box, width);

    public void Paint(Box box, Painter2D painter) => box.Node.Get<T>().Paint(box, painter);

    public virtual bool Handle(Box box, in UIEvent happening) => false;
}

/// <inheritdoc/>
internal sealed class InputWidgetKind<T> : WidgetKind<T>
    where T : struct, IInputWidget
{
    public override bool Handle(Box box, in UIEvent happening) => box.Node.Get<T>().Handle(box, happening);
}
