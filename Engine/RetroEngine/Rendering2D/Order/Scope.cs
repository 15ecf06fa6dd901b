namespace RetroEngine;

/// <summary>What a node inherits in 2D. A new scope begins at each layer, parallax, world and canvas item.</summary>
internal sealed class Scope
{
    public const int NoGroup = -1;

    private const float Far = 1e18f;

    private int _layer;
    private int _zIndex;
    private Layers2D _band;
    private Entity _world;

    public Entity Node { get; set; }

    public Scope? Parent { get; set; }

    public bool IsDrawn { get; private set; }

    /// <summary>The layer and z index, as the top of a <see cref="SortKey"/>.</summary>
    public ulong Depth { get; private set; }

    public Vector4 Tint { get; private set; }

    /// <summary>Whether its node sorts its children by height.</summary>
    public bool SortsChildren { get; private set; }

    /// <summary>The tree order of the outermost y-sort around it.</summary>
    public int Group { get; private set; } = NoGroup;

    /// <summary>The height at which its node stands in that y-sort.</summary>
    public float Height { get; private set; }

    public Matrix3x2 Lens { get; private set; }

    public bool HasLens { get; private set; }

    /// <summary>The screen's top left, after the lens.</summary>
    public Vector2 Corner { get; private set; }

    /// <summary>The middle and half size of the part of the world that may show.</summary>
    public (Vector2 Center, Vector2 Reach) Seen { get; private set; }

    /// <summary>The copies that a parallax layer makes, if it repeats.</summary>
    public Copies? Copies { get; private set; }

    public void ResolveRoot(in Pass2D pass)
    {
        _band = Layers2D.Front;
        Tint = Vector4.One;
        Look(pass.View.Lens, pass.View.Corner, pass);
        Finish(pass);
    }

    /// <summary>Works out this frame's values from its parent's and its node's components.</summary>
    public void Resolve(Node node, Scope parent, in Pass2D pass, int order, float height, float alpha)
    {
        Inherit(parent);
        Height = height;
        if (node.Has<World2D>())
        {
            _world = node.Entity;
            _band = Layers2D.Front;
            Restart(0, pass);
        }

        if (node.TryGet(out CanvasLayer layer))
        {
            _band = layer.Backdrop ? Layers2D.Backdrop : Layers2D.Front;
            Restart(layer.Layer, pass);
            if (!layer.FollowCamera && !pass.IsEditing)
            {
                Look(node.Parent?.GlobalMatrixAt(alpha).Inverse() ?? Matrix3x2.Identity, Vector2.Zero, pass);
            }
        }

        if (node.TryGet(out Parallax2D parallax) && !pass.IsEditing)
        {
            Scroll(node, parallax, pass, alpha);
        }

        if (node.TryGet(out CanvasItem item))
        {
            _zIndex += item.ZIndex;
            Tint *= item.Tint.ToVector4();
            SortsChildren = item.YSort;
            Group = item.YSort && Group == NoGroup ? order : Group;
        }

        Finish(pass);
    }

    private void Inherit(Scope parent)
    {
        _layer = parent._layer;
        _zIndex = parent._zIndex;
        _band = parent._band;
        _world = parent._world;
        Tint = parent.Tint;
        Group = parent.Group;
        Lens = parent.Lens;
        HasLens = parent.HasLens;
        Corner = parent.Corner;
        Seen = parent.Seen;
        Copies = parent.Copies;
        SortsChildren = false;
    }

    private void Scroll(Node node, in Parallax2D parallax, in Pass2D pass, float alpha)
    {
        Look(Lens, Pixels.Place((Corner * parallax.ScrollScale) - Lens.Turn(parallax.ScrollAt(alpha))), pass);
        if (parallax.RepeatSize.X > 0 || parallax.RepeatSize.Y > 0)
        {
            var seen = new Rect(Seen.Center - Seen.Reach - node.GlobalMatrixAt(alpha).Translation, Seen.Reach * 2);
            Copies = new Copies(parallax.RepeatSize, seen);
        }

        // A node that is out of view may have a copy that is not.
        if (Copies is not null)
        {
            Seen = (Vector2.Zero, new Vector2(Far));
        }
    }

    private void Restart(int layer, in Pass2D pass)
    {
        _layer = layer;
        _zIndex = 0;
        Group = NoGroup;
        Tint = Vector4.One;
        Copies = null;
        Look(pass.View.Lens, pass.View.Corner, pass);
    }

    private void Look(Matrix3x2 lens, Vector2 corner, in Pass2D pass)
    {
        Lens = lens;
        HasLens = !lens.IsIdentity;
        Corner = corner;
        var seen = new Rect(corner, pass.View.Size).Grow(2).Through(lens.Inverse());
        Seen = (seen.Center, seen.Size / 2);
    }

    private void Finish(in Pass2D pass)
    {
        IsDrawn = (pass.IsEditing || _world == pass.World) && (pass.Layers & _band) != 0;
        Depth = SortKey.Depth(_band == Layers2D.Backdrop ? _layer + (short.MinValue / 2) : _layer, _zIndex);
    }
}
