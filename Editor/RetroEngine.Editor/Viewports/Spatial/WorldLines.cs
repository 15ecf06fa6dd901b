using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine.Editor;

/// <summary>Lines that the engine draws among the meshes, so that what stands in front hides them.</summary>
internal sealed class WorldLines : IDrawable3D
{
    private const int CircleSegments = 32;

    private readonly List<Vector3> _points = [];
    private readonly List<Vector4> _colors = [];
    private Matrix4x4 _space;
    private Vector4 _color;

    public void Clear()
    {
        _points.Clear();
        _colors.Clear();
    }

    /// <summary>Sets the colour of the lines that are added next, and the space of their points.</summary>
    public void Use(Avalonia.Media.ISolidColorBrush brush, in Matrix4x4 space)
    {
        _color = new Vector4(brush.Color.R, brush.Color.G, brush.Color.B, byte.MaxValue) / byte.MaxValue;
        _space = space;
    }

    public void Add(Vector3 from, Vector3 to, float fromAlpha = 1, float toAlpha = 1)
    {
        _points.AddRange(PortableMath.Transform(from, _space), PortableMath.Transform(to, _space));
        _colors.AddRange(_color with { W = fromAlpha }, _color with { W = toAlpha });
    }

    public void AddBox(Box3D box)
    {
        // A corner's number has a bit for each axis, and an edge joins two that differ in one.
        for (int corner = 0; corner < 8; corner++)
        {
            foreach (int bit in (int[])[1, 2, 4])
            {
                if ((corner & bit) == 0)
                {
                    Add(box.Corner(corner), box.Corner(corner | bit));
                }
            }
        }
    }

    /// <summary>Adds an ellipse with two half-axes, or a share of one that starts at the first.</summary>
    public void AddArc(Vector3 center, Vector3 first, Vector3 second, float share = 1)
    {
        Vector3 At(int step)
        {
            var unit = Strokes.OnCircle(step, CircleSegments);
            return center + (first * unit.X) + (second * unit.Y);
        }
        for (int step = 0; step < CircleSegments * share; step++)
        {
            Add(At(step), At(step + 1));
        }
    }

    public void SubmitTo(DrawPass3D view)
    {
        if (!view.IsReflection && _points.Count > 0)
        {
            view.Submit(this);
        }
    }

    public void Draw(DrawPass3D view, int tag)
    {
        view.Renderer.Fog = FogState.Off;
        view.Renderer.Texture = null;
        view.Renderer.Draw(
            PrimitiveType.Lines,
            new VertexArrays(CollectionsMarshal.AsSpan(_points), default, default, CollectionsMarshal.AsSpan(_colors)));
    }
}
