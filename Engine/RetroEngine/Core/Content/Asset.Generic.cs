namespace RetroEngine;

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
        : base(path)
    {
        _store = store;
        IsStale = true;
    }

    /// <summary>The last good value. A scene that a field names is loaded here, on first use.</summary>
    public T Value => _value ?? Load();

    internal override Type Type => typeof(T);

    internal override void Replace(object value)
    {
        _value = (T)value;
        Version = Version + 1;
    }

    private T Load()
    {
        _store!.Refresh(this);
        return _value!;
    }
}
