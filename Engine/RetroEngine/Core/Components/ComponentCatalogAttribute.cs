using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>Lists the components of an assembly. The source generator writes and applies the subclass.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ComponentCatalogAttribute : Attribute
{
    /// <summary>Describes each component, in the order of their names.</summary>
    public abstract IEnumerable<StructDescription> Describe();
}
