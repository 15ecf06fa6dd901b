namespace RetroEngine;

/// <summary>Mixes the morph targets (shape keys) of a model's mesh. The model brings it.</summary>
[Component(IsModifier = true)]
public struct Morph()
{
    /// <summary>How much of each target shows, from 0 to 1, in the model's order.</summary>
    public float[] Weights = [];
}
