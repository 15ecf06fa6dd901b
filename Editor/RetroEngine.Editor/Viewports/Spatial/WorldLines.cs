using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine.Editor;

/// <summary>Lines that the engine draws among the meshes, so that what stands in front hides them.</summary>
internal sealed class WorldLines : IDrawable3D
{
    private const int CircleSegments = 32;

    private readonly List<Vector3> _points = [];
    private readonly List<Vector4> _colors = [];

    /// <summary>The space of the points that are added next.</summary>
    public Matrix4x4 Space { get; set; } = Matrix4x4.Identity;

    public Vector4 Color { get; set; }

    public void Clear()
    {
        _points.Clear();
        _colors.Clear();
        Space = Matrix4x4.Identity;
    }

    public void Use(Avalonia.Media.ISolidColorBrush brush, in Matrix4x4 space) =>
        (Color, Space) = (new Vector4(brush.Color.R, brush.Color.G, brush.Color.B, 255) / 255, space);

    public void Add(Vector3 from, Vector3 to, float fromAlpha = 1, float toAlpha = 1)
    {
        _points.AddRange(Vector3.Transform(from, Space), Vector3.Transform(to, Space));
        _colors.AddRange(Color with { W = fromAlpha }, Color with { W = toAlpha });
    }

    public void AddBox(Box3D box)
    {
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
        Vector3 At(int step) =>
            center
            + (first * float.CosPi(2f * step / CircleSegments))
            + (second * float.SinPi(2f * step / CircleSegments));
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
        (view.Renderer.Fog, view.Renderer.Texture) = (FogState.Off, null);
        view.Renderer.Draw(
            PrimitiveType.Lines,
            new VertexArrays(CollectionsMarshal.AsSpan(_points), default, default, CollectionsMarshal.AsSpan(_colors)));
    }
}
