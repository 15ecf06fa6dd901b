namespace RetroEngine;

/// <summary>
/// Makes a struct usable from scene files, scripts, animations, saves and the editor. Its public fields are described
/// under snake_case names, their initializers are the defaults, and their summaries are the documentation.
/// </summary>
/// <param name="name">Its name in content, for a struct whose natural name C# already uses.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class ComponentAttribute(string? name = null) : Attribute
{
    /// <summary>Its name in content, if that is not the struct's own.</summary>
    public string? Name { get; } = name;

    /// <summary>
    /// Whether it does nothing alone, like a material. A patch that would make a new node of only such components
    /// has probably lost its target, and gets a warning.
    /// </summary>
    public bool IsModifier { get; set; }
}
