using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws each cloud of 3D particles as squares that face the view.</summary>
internal sealed class ParticleDrawer3D(App app) : IDrawable3D
{
    private const int Batch = 256;

    private readonly Vector3[] _corners = new Vector3[Batch * 4];
    private readonly Vector4[] _colors = new Vector4[Batch * 4];
    private readonly Vector2[] _texCoords =
        [.. Enumerable.Repeat<Vector2[]>([new(0, 1), new(1, 1), new(1, 0), new(0, 0)], Batch).SelectMany(quad => quad)];

    public void Submit(DrawPass3D view)
    {
        foreach (var node in app.Tree.With<Particles3D>())
        {
            ref var particles = ref node.Get<Particles3D>();
            if (particles.Cloud is { Live.IsEmpty: false } cloud && node.IsVisible && Shows(node, view))
            {
                var centres = cloud.Bounds.Transformed(Place(node, particles));
                var reach = new Vector3(Math.Max(particles.Size.X, particles.Size.Y));
                if (view.Sees(new Box3D(centres.Min - reach, centres.Max + reach)))
                {
                    view.Submit(this, centres.Center, node.Entity.Index);
                }
            }
        }
    }

    public void Draw(DrawPass3D view, int tag)
    {
        var node = app.Tree[app.World.EntityAt(tag)];
        ref var particles = ref node.Get<Particles3D>();
        var (renderer, place, rewind) = (view.Renderer, Place(node, particles), particles.Cloud!.Rewind(app.Time));
        (renderer.Texture, renderer.Cull) = (particles.Texture?.Value, Faces.None);
        renderer.Sampler = Sampler.Bilinear with { Wrap = TextureWrap.ClampToEdge };
        if (particles.Blend == BlendMode.Additive)
        {
            // Light that is added must fade to nothing in fog, and not to the fog's colour.
            (renderer.Blend, renderer.Fog) = (BlendState.Additive, renderer.Fog with { Color = Vector4.Zero });
        }
        else if (particles.Blend == BlendMode.Multiply)
        {
            (renderer.Blend, renderer.Fog) = (BlendState.Multiply, renderer.Fog with { Color = Vector4.One });
        }

        for (var left = particles.Cloud.Live; !left.IsEmpty; left = left[Math.Min(left.Length, Batch)..])
        {
            int count = 0;
            foreach (ref readonly var particle in left[..Math.Min(left.Length, Batch)])
            {
                var centre = PortableMath.Transform(particle.Position - (particle.Velocity * rewind), place);
                var (right, up) =
                    (view.Right * (particle.Width(particles.Size) / 2), view.Up * (particle.Width(particles.Size) / 2));
                _colors.AsSpan(count, 4).Fill(particle.Tint(particles.Colors).ToVector4());
                _corners[count++] = centre - right - up;
                _corners[count++] = centre + right - up;
                _corners[count++] = centre + right + up;
                _corners[count++] = centre - right + up;
            }

            renderer.Draw(
                PrimitiveType.Quads,
                new VertexArrays(
                    _corners.AsSpan(0, count), default, _texCoords.AsSpan(0, count), _colors.AsSpan(0, count)));
        }
    }

    private static bool Shows(Node node, DrawPass3D view) => node.TryGet(out Appearance own)
        ? view.IsReflection ? own.Reflection : own.Direct
        : node.Parent is not { } parent || Shows(parent, view);

    private Matrix4x4 Place(Node node, in Particles3D particles) =>
        particles.LocalSpace && node.TryGet(out GlobalTransform3D global) ? global.At(app.Time.Alpha) : Matrix4x4.Identity;
}
