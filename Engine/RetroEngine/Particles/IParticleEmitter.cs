namespace RetroEngine;

/// <summary>What 2D and 3D particles have in common, so that one piece of code can run both.</summary>
internal interface IParticleEmitter
{
    bool IsEmitting { get; set; }

    /// <summary>Its particles; null until its first tick.</summary>
    ParticleCloud? Cloud { get; set; }

    ParticleRecipe Recipe { get; }
}
