using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The lights of the world, and the choice of those that matter to each mesh.</summary>
internal sealed class SceneLights(App app)
{
    // Each mesh in view looks at every light.
    public const int MaxLights = 1024;

    private static readonly QueryDescription Lights = new QueryDescription().WithAll<Light3D, GlobalTransform3D>();

    private readonly List<PlacedLight> _lights = [];
    private readonly SortedQueue<PlacedLight> _byDistance = new();
    private Vector3 _eye;

    public bool AnyCastsShadows { get; private set; }

    public ref readonly PlacedLight this[int index] => ref CollectionsMarshal.AsSpan(_lights)[index];

    /// <summary>
    /// Reads the lights. A world that says nothing about light gets one from over the camera's shoulder.
    /// </summary>
    public void Gather(float alpha, DrawPass3D camera, bool hasOwnAmbient)
    {
        _lights.Clear();
        _eye = camera.Eye;
        AnyCastsShadows = false;
        foreach (var chunk in app.World.Query(Lights))
        {
            var lights = chunk.GetSpan<Light3D>();
            var places = chunk.GetSpan<GlobalTransform3D>();
            for (int i = 0; i < lights.Length; i++)
            {
                var matrix = places[i].At(alpha);
                var light = new PlacedLight(lights[i], matrix.Translation, -matrix.Z.AsVector3());
                if (places[i].IsVisible && light.Brightness > 0)
                {
                    _lights.Add(light);
                    AnyCastsShadows |= light.CastsShadows;
                }
            }
        }

        if (_lights.Count > MaxLights)
        {
            KeepNearest();
        }

        if (!hasOwnAmbient && app.World.Query(Lights).IsEmpty)
        {
            var way = (camera.Right * 0.35f) - (camera.Up * 0.6f) - camera.Back;
            _lights.Add(new PlacedLight(new Light3D { Kind = LightKind.Directional, Energy = 0.75f }, default, way));
        }
    }

    /// <summary>Chooses the lights that matter most to a box, in a steady order.</summary>
    /// <param name="bounds">The box.</param>
    /// <param name="maxCount">How many to choose.</param>
    /// <param name="shadowPlane">If given, only lights in front of it that cast shadows count.</param>
    public LightChoice Choose(in Box3D bounds, int maxCount = Renderer.MaxLights, Vector4? shadowPlane = null)
    {
        var choice = default(LightChoice);
        Span<float> scores = stackalloc float[Renderer.MaxLights];
        var lights = CollectionsMarshal.AsSpan(_lights);
        for (int i = 0; i < lights.Length; i++)
        {
            ref readonly var light = ref lights[i];
            bool counts = shadowPlane is not { } plane
                || (light.CastsShadows && PortableMath.Dot(plane, light.Position) > FlatSide.Tolerance(plane));
            float share = counts ? light.ShareFor(bounds) : 0;
            if (!(share > 0))
            {
                continue;
            }

            float score = lights.Length > maxCount ? light.RelevanceTo(bounds, _eye) * share : 0;
            if (choice.Count == maxCount && !TryDropWeakerThan(score, ref choice, scores))
            {
                continue;
            }

            scores[choice.Count] = score;
            choice.Chosen[choice.Count++] = (i, share);
        }

        return choice;
    }

    private static bool TryDropWeakerThan(float score, ref LightChoice choice, Span<float> scores)
    {
        int weakest = 0;
        for (int i = 1; i < choice.Count; i++)
        {
            weakest = scores[i] < scores[weakest] ? i : weakest;
        }

        if (!(score > scores[weakest]))
        {
            return false;
        }

        choice.Count--;
        for (int i = weakest; i < choice.Count; i++)
        {
            choice.Chosen[i] = choice.Chosen[i + 1];
            scores[i] = scores[i + 1];
        }

        return true;
    }

    private void KeepNearest()
    {
        app.WarnOfLimit("a camera uses the 1024 lights that are nearest to it; hide those that are far away");
        _byDistance.Clear();
        foreach (var light in _lights)
        {
            _byDistance.Add(light, light.DistanceTo(_eye));
        }

        _byDistance.Sort();
        _lights.Clear();
        for (int i = 0; i < MaxLights; i++)
        {
            _lights.Add(_byDistance[i]);
        }
    }
}
