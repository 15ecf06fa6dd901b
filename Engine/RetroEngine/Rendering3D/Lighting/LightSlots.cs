using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Puts a mesh's lights into the renderer's, unless the mesh before it had the same ones.</summary>
internal sealed class LightSlots(SceneLights lights)
{
    private static readonly Slot Unknown = new(Light: -1, default, default);

    private readonly Slot[] _slots = new Slot[Renderer.MaxLights];
    private int _used;

    /// <summary>Takes it that the renderer's lights have been changed.</summary>
    public void Forget()
    {
        Array.Fill(_slots, Unknown);
        _used = _slots.Length;
    }

    /// <summary>Lights with a choice of lights, whose diffuse colours are multiplied by a tint.</summary>
    public void Bind(DrawPass3D pass, in LightChoice choice, Vector4 tint)
    {
        for (int i = 0; i < choice.Count; i++)
        {
            var (index, share) = choice.Chosen[i];
            var color = (lights[index].Color * share) with { W = 1 };
            var slot = new Slot(index, color * tint, color);
            if (_slots[i] != slot)
            {
                _slots[i] = slot;
                pass.Renderer.SetEyeLight(i, lights[index].InView(pass.View, slot.Diffuse, slot.Specular));
            }
        }

        for (int i = choice.Count; i < _used; i++)
        {
            _slots[i] = Unknown;
            pass.Renderer.SetEyeLight(i, LightSource.Off);
        }

        _used = choice.Count;
    }

    private readonly record struct Slot(int Light, Vector4 Diffuse, Vector4 Specular);
}
