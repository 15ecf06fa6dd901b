using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>Reaches one field of a struct.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ref TValue FieldAccessor<TOwner, TValue>(ref TOwner owner);
