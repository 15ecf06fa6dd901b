namespace RetroEngine;

/// <summary>A field whose value type is known, for access that neither boxes nor converts.</summary>
internal abstract class Field<TValue> : Field
{
    public abstract ref TValue Of(Node node);
}
