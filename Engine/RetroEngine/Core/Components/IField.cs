namespace RetroEngine;

/// <summary>What a struct needs of its fields, whatever their value types.</summary>
internal interface IField<TOwner>
{
    Field Description { get; }

    void Read(DataValue value, ref TOwner owner, ReadContext context);

    DataValue Write(ref TOwner owner);

    /// <summary>Gives the owner its own copy of any array or table in this field.</summary>
    void Unshare(ref TOwner owner);

    bool AreEqual(ref TOwner a, ref TOwner b);

    void Copy(ref TOwner from, ref TOwner to);

    /// <summary>Adds the field's name and value to a hash, unless the value is the default.</summary>
    void Hash(ref TOwner owner, ref StateHasher hasher);
}
