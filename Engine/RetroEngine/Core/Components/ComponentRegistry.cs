using System.Reflection;
using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>The component types that one app knows.</summary>
internal sealed class ComponentRegistry
{
    private readonly HashSet<Assembly> _assemblies = [];
    private readonly Dictionary<string, ComponentType> _byName = new(Names.Loose);
    private readonly Dictionary<Type, ComponentType> _byType = [];
    private readonly List<ComponentType> _all = [];

    /// <summary>Every type, in the order of their names.</summary>
    public IReadOnlyList<ComponentType> All => _all;

    public void AddFrom(Assembly assembly)
    {
        if (!_assemblies.Add(assembly) || assembly.GetCustomAttribute<ComponentCatalogAttribute>() is not { } catalog)
        {
            return;
        }

        foreach (var type in catalog.Describe().Select(description => description.CreateComponentType()))
        {
            if (Find(type.Name) is { } taken)
            {
                Hide(taken, by: type);
            }

            _byName[type.Name] = type;
            _byType.Add(type.Type, type);
            _all.Add(type);
        }

        _all.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
    }

    /// <summary>The type with this name in any letter case, or null.</summary>
    public ComponentType? Find(string name) => _byName.GetValueOrDefault(name);

    public ComponentType? Find(Type type) => _byType.GetValueOrDefault(type);

    /// <summary>The message for a name that <see cref="Find(string)"/> does not know.</summary>
    public string UnknownMessage(string name) =>
        $"unknown component '{name}'{NearName.Hint(name, _all.Select(type => type.Name))}";

    // A game's component hides the engine's, so that a later engine can add one without breaking the game.
    private void Hide(ComponentType taken, ComponentType by)
    {
        if (taken.Type.Assembly != typeof(App).Assembly)
        {
            throw new InvalidOperationException(
                $"{by.Type} and {taken.Type} are both the component '{by.Name}'; rename one");
        }

        _all.Remove(taken);
    }
}
