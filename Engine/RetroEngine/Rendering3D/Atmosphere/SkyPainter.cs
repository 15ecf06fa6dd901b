using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints the sky on the pixels of a view that nothing solid has covered.</summary>
internal sealed class SkyPainter(MeshPainter painter, ShapeCache shapes, TextureCache textures)
{
    private static readonly ShapeKey Dome = new(MeshShape.Sphere, new Vector3(2), 32, null, null);

    private Mesh? _gradient;
    private Vector4[] _colors = [];
    private (Color Top, Color Horizon, Color Bottom) _painted;

    public void Draw(DrawPass3D view, in Sky sky, double seconds)
    {
        var renderer = view.Renderer;
        var dome = shapes[Dome];
        renderer.PushState();
        painter.UsePlain(view, Color.White);
        renderer.SetClipPlane(MeshPainter.MirrorPlane, null);
        (renderer.Depth, renderer.DepthRange, renderer.Cull) = (DepthState.ReadOnly, (1, 1), Faces.None);
        (renderer.VertexSnap, renderer.AffineWarp) = (0, 0);
        renderer.Projection.Load(
            PortableMath.Perspective(view.Camera.Fov, (float)view.Viewport.Width / view.Viewport.Height, 0.001f, 4));
        renderer.ModelView.Load(view.View with { Translation = Vector3.Zero });
        renderer.ModelView.Rotate((float)(seconds * sky.Spin % 360), Vector3.UnitY);

        var panorama = sky.Texture?.Value;
        bool isSolid = panorama is not null && textures.BlendOf(panorama) == MaterialBlend.Opaque;
        if (!isSolid)
        {
            renderer.Draw(Gradient(dome, sky));
        }

        if (panorama is not null)
        {
            // The dome is seen from inside, where its texture would read backwards.
            renderer.ModelView.Scale(new Vector3(-1, 1, -1));
            (renderer.Texture, renderer.Blend) = (panorama, isSolid ? BlendState.Off : BlendState.Alpha);
            renderer.Sampler = Sampler.Bilinear with { WrapV = TextureWrap.ClampToEdge };
            renderer.Draw(dome.Prepared!);
        }

        painter.Restore(view);
    }

    private Mesh Gradient(MeshGeometry dome, in Sky sky)
    {
        if (_gradient is not null && _painted == (sky.Top, sky.Horizon, sky.Bottom))
        {
            return _gradient;
        }

        _painted = (sky.Top, sky.Horizon, sky.Bottom);
        Array.Resize(ref _colors, dome.Positions.Length);
        for (int i = 0; i < _colors.Length; i++)
        {
            // Most of the change is near the horizon, which is where cameras look.
            float height = dome.Positions[i].Y;
            float low = 1 - Math.Abs(height);
            var far = height > 0 ? sky.Top : Color.Lerp(sky.Horizon, sky.Bottom, sky.Bottom.A);
            _colors[i] = Color.Lerp(far, sky.Horizon, low * low * low).ToVector4() with { W = 1 };
        }

        var vertices = new VertexArrays(dome.Positions, colors: _colors);
        _gradient?.Update(vertices);
        return _gradient ??= new Mesh(PrimitiveType.Triangles, vertices, dome.Indices);
    }
}
