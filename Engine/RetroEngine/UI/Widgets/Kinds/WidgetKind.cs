namespace RetroEngine;

/// <summary>Reaches one type of widget on any node, in place and without boxing it.</summary>
internal abstract class WidgetKind
{
    // A node's widgets are measured and painted in this order, and a later container wins over an earlier.
    private static readonly WidgetKind[] Kinds =
    [
        new Passive<ColorRect>(),
        new Passive<NinePatchRect>(),
        new Passive<Panel>(),
        new Passive<Menu>(),
        new Passive<VBoxContainer>(),
        new Passive<HBoxContainer>(),
        new Passive<GridContainer>(),
        new Interactive<ScrollContainer>(),
        new Interactive<Button>(),
        new Interactive<CheckBox>(),
        new Interactive<Slider>(),
        new Interactive<OptionButton>(),
        new Interactive<RebindButton>(),
        new Interactive<ItemList>(),
        new Interactive<LineEdit>(),
        new Passive<ProgressBar>(),
        new Passive<TextureRect>(),
        new Passive<Label>(),
    ];

    public static ReadOnlySpan<WidgetKind> All => Kinds;

    public abstract bool IsOn(Node node);

    public abstract Vector2 Measure(Box box, float width);

    public abstract void Paint(Box box, Painter2D painter);

    public virtual bool Handle(Box box, in UIEvent happening) => false;

    private class Passive<T> : WidgetKind
        where T : struct, IWidget
    {
        public override bool IsOn(Node node) => node.Has<T>();

        public override Vector2 Measure(Box box, float width) => box.Node.Get<T>().Measure(box, width);

        public override void Paint(Box box, Painter2D painter) => box.Node.Get<T>().Paint(box, painter);
    }

    private sealed class Interactive<T> : Passive<T>
        where T : struct, IInputWidget
    {
        public override bool Handle(Box box, in UIEvent happening) => box.Node.Get<T>().Handle(box, happening);
    }
}
