namespace RetroEngine;

/// <summary>The service through which other plugins take part in the import of maps.</summary>
internal sealed class MapExtensions
{
    private readonly List<Func<SceneBuilder, IMapExtension>> _factories = [];

    public void Add(Func<SceneBuilder, IMapExtension> factory) => _factories.Add(factory);

    public List<IMapExtension> CreateFor(SceneBuilder scene) => _factories.ConvertAll(factory => factory(scene));
}
