using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>The description of a component, or of a struct inside one, as the source generator writes it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class StructDescription
{
    private protected StructDescription(string name, string summary, bool isModifier)
    {
        Name = name;
        Summary = summary;
        IsModifier = isModifier;
    }

    internal string Name { get; }

    internal string Summary { get; }

    internal bool IsModifier { get; }

    internal List<Type> Required { get; } = [];

    internal List<(string Name, string Summary)> Signals { get; } = [];

    internal abstract ComponentType CreateComponentType();
}
