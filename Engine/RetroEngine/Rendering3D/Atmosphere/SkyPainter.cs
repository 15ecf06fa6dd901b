using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Paints the sky on the pixels of a view that nothing solid has covered.</summary>
internal sealed class SkyPainter(MeshPainter painter, TextureCache textures)
{
    // The dome has a radius of 1, and these planes hold all of it.
    private const float Near = 0.001f;
    private const float Far = 4;

    private static readonly ShapeKey DomeShape = new(MeshShape.Sphere, new Vector3(2), Segments: 32, null, null);

    private Mesh? _gradient;
    private Vector4[] _colors = [];
    private (Color Top, Color Horizon, Color Bottom) _painted;

    private MeshGeometry Dome => field ??= Shapes.Build(DomeShape);

    public void Draw(DrawPass3D pass, in Sky sky, double seconds)
    {
        var renderer = pass.Renderer;
        float aspect = (float)pass.Viewport.Width / pass.Viewport.Height;
        renderer.PushState();
        painter.UsePlain(Color.White);
        renderer.SetClipPlane(MeshPainter.MirrorPlane, null);
        renderer.Depth = DepthState.ReadOnly;
        renderer.DepthRange = (1, 1);
        renderer.Cull = Faces.None;
        renderer.VertexSnap = 0;
        renderer.AffineWarp = 0;
        renderer.Projection.Load(PortableMath.Perspective(pass.Camera.Fov, aspect, Near, Far));
        renderer.ModelView.Load(pass.View with { Translation = Vector3.Zero });
        renderer.ModelView.Rotate((float)(seconds * sky.Spin % 360), Vector3.UnitY);

        var panorama = sky.Texture?.Value;
        bool isSolid = panorama is not null && textures.AlphaOf(panorama) == TextureAlpha.None;
        if (!isSolid)
        {
            renderer.Draw(Gradient(Dome, sky));
        }

        if (panorama is not null)
        {
            // The dome is seen from inside, where its texture would read backwards.
            renderer.ModelView.Scale(new Vector3(-1, 1, -1));
            renderer.Texture = panorama;
            renderer.Blend = isSolid ? BlendState.Off : BlendState.Alpha;
            renderer.Sampler = Sampler.Bilinear with { WrapV = TextureWrap.ClampToEdge };
            renderer.Draw(Dome.Prepared!);
        }

        painter.Restore(pass);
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
