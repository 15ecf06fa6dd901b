namespace RetroEngine;

/// <summary>A shared handle to something loaded from a file. Its value is replaced when the file changes.</summary>
public abstract class Asset
{
    private protected Asset(string path) => Path = path;

    /// <summary>The file's path from the project's root, or the name given to a value made in code.</summary>
    public string Path { get; }

    /// <summary>Rises each time the value is loaded, so that whatever was made from it can be made again.</summary>
    public int Version { get; private protected set; }

    internal abstract Type Type { get; }

    /// <summary>Every file that the last attempt to load it read or looked for.</summary>
    internal HashSet<string> Files { get; set; } = [];

    /// <summary>Whether it has never loaded, or one of its files has changed since.</summary>
    internal bool IsStale { get; set; }

    /// <inheritdoc/>
    public override string ToString() => Path;

    internal abstract void Replace(object value);
}

/// <summary>
/// A shared handle to a <typeparamref name="T"/>. As a component's field, it is written as a file's path.
/// </summary>
public sealed class Asset<T> : Asset
    where T : class
{
    private readonly AssetStore? _store;
    private T? _value;

    /// <summary>Wraps a value made in code, so that a component can hold it.</summary>
    public Asset(T value, string name = "")
        : base(name) => _value = value;

    internal Asset(AssetStore store, string path)
        : base(path) => (_store, IsStale) = (store, true);

    /// <summary>The last good value. A scene that a field names is loaded here, on first use.</summary>
    public T Value => _value ?? Load();

    internal override Type Type => typeof(T);

    internal override void Replace(object value) => (_value, Version) = ((T)value, Version + 1);

    private T Load()
    {
        _store!.Refresh(this);
        return _value!;
    }
}
