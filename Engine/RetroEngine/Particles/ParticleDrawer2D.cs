namespace RetroEngine;

/// <summary>Paints a cloud of 2D particles as upright squares.</summary>
internal static class ParticleDrawer2D
{
    public static void Draw(Node node, ref Particles2D particles, Painter2D painter)
    {
        if (particles.Cloud is not { Live.IsEmpty: false } cloud || !painter.TrySpend(cloud.Live.Length))
        {
            return;
        }

        if (!particles.LocalSpace)
        {
            painter.UseWorldSpace();
        }

        var texture = particles.Texture?.Value;
        var source = texture?.Area() ?? default;
        float rewind = cloud.Rewind(node.App.Time);
        painter.Blend = particles.Blend;
        foreach (ref readonly var particle in cloud.Live)
        {
            var size = new Vector2(particle.Width(particles.Size));
            var corner = particle.PositionBefore(rewind).AsVector2() - (size / 2);
            painter.Draw(texture, source, new Rect(corner, size), particle.Tint(particles.Colors));
        }
    }
}
