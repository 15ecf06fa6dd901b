namespace RetroEngine;

/// <summary>A node that gets this component also gets a default <typeparamref name="T"/> if it has none.</summary>
/// <typeparam name="T">Another component.</typeparam>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class RequiresAttribute<T> : Attribute
    where T : struct;
