namespace RetroEngine;

/// <summary>How each type of asset is loaded, and from files of which endings.</summary>
internal sealed class AssetLoaders
{
    private readonly List<Loader> _all = [];

    public void Add(Loader loader) => _all.Add(loader);

    /// <summary>The endings of the files that load as a type.</summary>
    public List<string> SuffixesOf(Type type) => First(type).Suffixes;

    /// <summary>What loads a file as a type: the last loader that names its ending, or else the type's first.</summary>
    public Loader For(Type type, string path) =>
        _all.FindLast(loader => loader.Type == type && loader.Fit(path) > 0) ?? First(type);

    /// <summary>The loader whose ending fits a file best, or null if it is no asset.</summary>
    public Loader? BySuffix(string path) =>
        _all.Where(loader => loader.Fit(path) > 0).MaxBy(loader => loader.Fit(path));

    private Loader First(Type type) => _all.Find(loader => loader.Type == type)
        ?? throw new InvalidOperationException($"nothing loads a {type.Name}; add a loader with Assets.AddLoader");

    /// <summary>One way to load a type. <c>Handle</c> finds a file's asset of that type, without loading it.</summary>
    internal sealed record Loader(
        Type Type, Func<AssetContext, object> Load, List<string> Suffixes, Func<string, Asset> Handle)
    {
        /// <summary>The length of the longest of its endings that a path has, or 0.</summary>
        public int Fit(string path) => Suffixes
            .Where(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
            .Select(suffix => suffix.Length)
            .DefaultIfEmpty()
            .Max();
    }
}
