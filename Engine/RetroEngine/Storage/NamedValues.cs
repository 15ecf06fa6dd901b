namespace RetroEngine;

/// <summary>Values keyed by name; one that is missing, or of another kind, reads as the fallback.</summary>
public abstract class NamedValues
{
    private protected NamedValues(DataTable values) => Values = values;

    /// <summary>The names of all values, as they are now.</summary>
    public IEnumerable<string> Names => [.. Values.Select(entry => entry.Key)];

    internal DataTable Values { get; }

    /// <summary>Whether there is a value of this name.</summary>
    public bool Has(string name) => Find(name) is not null;

    /// <summary>A value of any kind, or null; after changing a list or table, set it again.</summary>
    public DataValue? Find(string name) => Values.FindExact(name);

    /// <summary>Reads true or false.</summary>
    public bool Get(string name, bool fallback) => Find(name) is DataBool flag ? flag.Value : fallback;

    /// <summary>Reads a whole number; a fraction is cut off, and one that is too large is clamped.</summary>
    public int Get(string name, int fallback) => int.CreateSaturating(Get(name, (long)fallback));

    /// <summary>Reads a large whole number.</summary>
    public long Get(string name, long fallback) =>
        Find(name) is DataNumber number ? number.Whole ?? long.CreateSaturating(number.Value) : fallback;

    /// <summary>Reads a number.</summary>
    public float Get(string name, float fallback) => (float)Get(name, (double)fallback);

    /// <summary>Reads a number at full precision.</summary>
    public double Get(string name, double fallback) => Find(name) is DataNumber number ? number.Value : fallback;

    /// <summary>Reads text.</summary>
    public string Get(string name, string fallback) => Find(name) is DataText text ? text.Value : fallback;

    /// <summary>Reads a 2D vector.</summary>
    public Vector2 Get(string name, Vector2 fallback) =>
        Find(name) is DataList and [DataNumber x, DataNumber y] ? new((float)x.Value, (float)y.Value) : fallback;

    /// <summary>Reads a 3D vector.</summary>
    public Vector3 Get(string name, Vector3 fallback) =>
        Find(name) is DataList and [DataNumber x, DataNumber y, DataNumber z]
            ? new((float)x.Value, (float)y.Value, (float)z.Value)
            : fallback;

    /// <summary>Sets a bool, number or text, or a copy of a list or table.</summary>
    /// <exception cref="ArgumentException">It is a setting whose name begins with <c>engine.</c>.</exception>
    public void Set(string name, DataValue value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        CheckName(name);
        Values[name] = value.Copy();
        Changed();
    }

    /// <summary>Sets a 2D vector.</summary>
    public void Set(string name, Vector2 value) => Set(name, new DataList { value.X, value.Y });

    /// <summary>Sets a 3D vector.</summary>
    public void Set(string name, Vector3 value) => Set(name, new DataList { value.X, value.Y, value.Z });

    /// <summary>Removes a value, if there is one.</summary>
    public void Remove(string name)
    {
        if (Values.Remove(name))
        {
            Changed();
        }
    }

    private protected virtual void CheckName(string name)
    {
    }

    private protected virtual void Changed()
    {
    }
}
