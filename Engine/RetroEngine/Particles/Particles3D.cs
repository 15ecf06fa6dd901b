using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Gives off small pictures in 3D that fly, fall and fade: flames, sparks, dust, rain.</summary>
[Component, Requires<Transform3D>]
[Emits("particles_finished", "It has stopped emitting, and its last particle has gone.")]
public struct Particles3D() : IParticleEmitter
{
    /// <summary>Whether it gives off particles. A burst turns this off; turn it on for another.</summary>
    public bool Emitting = true;

    /// <summary>Whether they all leave at once, rather than in a stream.</summary>
    public bool Burst;

    /// <summary>How many there are in a burst, or alive at once in a stream.</summary>
    [Limits(1, ParticleCloud.MaxParticles)]
    public int Amount = 24;

    /// <summary>The seconds that each lasts at the most; some last a quarter less.</summary>
    [Limits(0.02, 600)]
    public float Lifetime = 1;

    /// <summary>Whether a stream is already in full flow when it appears.</summary>
    public bool Prewarm;

    /// <summary>The size of the box, centred on the node, in which they start.</summary>
    public Vector3 Area;

    /// <summary>The way that they leave, in the node's space.</summary>
    public Vector3 Direction = Vector3.UnitY;

    /// <summary>The degrees by which they may stray from that way; 180 is all round.</summary>
    [Limits(0, 180)]
    public float Spread = 25;

    /// <summary>Their least and greatest speed on leaving, in metres a second.</summary>
    public Vector2 Speed = new(1, 2);

    /// <summary>What pulls them, in metres a second a second.</summary>
    public Vector3 Gravity;

    /// <summary>How quickly they slow down; 1 takes about two thirds of their speed in a second.</summary>
    [Limits(0)]
    public float Damping;

    /// <summary>Their width in metres at the start and at the end.</summary>
    [Limits(0)]
    public Vector2 Size = new(0.2f, 0.2f);

    /// <summary>The colours that each passes through, evenly spaced over its life.</summary>
    public Color[] Colors = [Color.White, Color.White with { A = 0 }];

    /// <summary>The picture of each; without one, a square.</summary>
    public Asset<Texture>? Texture;

    /// <summary>How they mix with what is behind them; flames are additive.</summary>
    public BlendMode Blend;

    /// <summary>Whether they move with the node after they have left it.</summary>
    public bool LocalSpace;

    internal ParticleCloud? Cloud;

    bool IParticleEmitter.IsEmitting { readonly get => Emitting; set => Emitting = value; }

    ParticleCloud? IParticleEmitter.Cloud { readonly get => Cloud; set => Cloud = value; }

    readonly ParticleRecipe IParticleEmitter.Recipe => new()
    {
        Burst = Burst,
        Amount = Amount,
        Lifetime = Lifetime,
        Prewarm = Prewarm,
        Area = Area,
        Direction = Direction,
        Spread = Spread,
        Speed = Speed,
        Gravity = Gravity,
        Damping = Damping,
        LocalSpace = LocalSpace,
        IsFlat = false,
    };
}
