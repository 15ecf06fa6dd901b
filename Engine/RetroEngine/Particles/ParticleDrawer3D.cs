using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Draws each cloud of 3D particles as squares that face the eye.</summary>
internal sealed class ParticleDrawer3D(App app) : IDrawable3D
{
    // Each reflection and lens sample draws a cloud again.
    private const int MaxDrawnInFrame = 4 * ParticleRoom.MaxParticles;

    private const int Batch = 256;

    private readonly TextureCache _textures = new();
    private readonly Vector3[] _corners = new Vector3[Batch * 4];
    private readonly Vector4[] _colors = new Vector4[Batch * 4];
    private readonly Vector2[] _texCoords =
        [.. Enumerable.Repeat<Vector2[]>([new(0, 1), new(1, 1), new(1, 0), new(0, 0)], Batch).SelectMany(quad => quad)];

    private int _drawn;

    public void BeginFrame() => _drawn = 0;

    public void Submit(DrawPass3D pass)
    {
        foreach (var node in app.Tree.With<Particles3D>())
        {
            ref var particles = ref node.Get<Particles3D>();
            if (particles.Cloud is not { Live.IsEmpty: false } cloud
                || !node.IsVisible
                || !Appearance.Of(node).Shows(pass.Camera.Layers, pass.IsReflection))
            {
                continue;
            }

            var centers = cloud.Bounds.Transformed(PlaceOf(node, particles));
            var reach = new Vector3(Math.Max(particles.Size.X, particles.Size.Y));
            if (pass.Sees(new Box3D(centers.Min - reach, centers.Max + reach)) && TrySpend(cloud.Live.Length))
            {
                pass.Submit(this, centers.Center, node.Entity.Index);
            }
        }
    }

    public void Draw(DrawPass3D pass, int tag)
    {
        var node = app.Tree[app.World.EntityAt(tag)];
        ref var particles = ref node.Get<Particles3D>();
        var place = PlaceOf(node, particles);
        var fog = pass.Renderer.Fog;
        var live = particles.Cloud!.Live;
        UseState(pass.Renderer, particles);
        for (int start = 0; start < live.Length; start += Batch)
        {
            DrawBatch(pass, live.Slice(start, Math.Min(Batch, live.Length - start)), particles, place, fog);
        }
    }

    private bool TrySpend(int particles)
    {
        if (_drawn >= MaxDrawnInFrame)
        {
            app.WarnOfLimit("a frame draws 2,000,000 particles, counting those in mirrors; lower their amounts");
            return false;
        }

        _drawn += particles;
        return true;
    }

    private void UseState(Renderer renderer, in Particles3D particles)
    {
        renderer.Texture = particles.Texture?.Value;
        renderer.Sampler = Sampler.Bilinear with { Wrap = TextureWrap.ClampToEdge };
        if (particles.Blend == BlendMode.Additive)
        {
            // Light that is added must fade to nothing in fog, and not to the fog's colour.
            renderer.Blend = BlendState.Additive;
            renderer.Fog = renderer.Fog with { Color = Vector4.Zero };
        }
        else if (particles.Blend == BlendMode.Multiply)
        {
            renderer.Texture = renderer.Texture is { } texture ? _textures.Premultiplied(texture) : null;
            renderer.Blend = FadingMultiply.Blend;
            renderer.Fog = FogState.Off;
        }
    }

    private void DrawBatch(
        DrawPass3D pass, ReadOnlySpan<Particle> batch, in Particles3D particles, in Matrix4x4 place, in FogState fog)
    {
        float rewind = particles.Cloud!.Rewind(app.Time);
        int count = 0;
        foreach (ref readonly var particle in batch)
        {
            var center = PortableMath.Transform(particle.PositionBefore(rewind), place);
            var color = particle.Tint(particles.Colors).ToVector4();
            if (particles.Blend == BlendMode.Multiply)
            {
                color = FadingMultiply.Premultiply(color, fog, pass.DepthOf(center));
            }

            float half = particle.Width(particles.Size) / 2;
            var (right, up) = (pass.Right * half, pass.Up * half);
            _colors.AsSpan(count, 4).Fill(color);
            _corners[count++] = center - right - up;
            _corners[count++] = center + right - up;
            _corners[count++] = center + right + up;
            _corners[count++] = center - right + up;
        }

        var vertices =
            new VertexArrays(_corners.AsSpan(0, count), default, _texCoords.AsSpan(0, count), _colors.AsSpan(0, count));
        pass.Renderer.Draw(PrimitiveType.Quads, vertices);
    }

    private Matrix4x4 PlaceOf(Node node, in Particles3D particles) =>
        particles.LocalSpace && node.TryGet(out GlobalTransform3D global)
            ? global.At(app.Time.Alpha)
            : Matrix4x4.Identity;
}
