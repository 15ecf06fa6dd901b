namespace RetroEngine;

/// <summary>A field of a component, or one part of it, as in "Transform3D.position" or "Sprite2D.color.a".</summary>
internal readonly record struct FieldPath(ComponentType Component, Field Field, int FirstLane, int Lanes)
{
    /// <summary>Whether values between two of its values mean something.</summary>
    public bool Blends => Lanes > 0 && Field.Type.Kind is not (FieldKind.Bool or FieldKind.Enum);

    /// <summary>Reads a path; a wrong one is a <see cref="ContentException"/> at the given place.</summary>
    public static FieldPath Parse(string path, ComponentRegistry components, SourceLocation location)
    {
        ContentException Refusal(string message) => new(new Fault(location, message));

        if (path.Split('.') is not { Length: 2 or 3 } parts)
        {
            throw Refusal(
                $"expected a field such as \"Transform3D.position\" or \"Transform3D.position.y\", found \"{path}\"");
        }

        var component = components.Find(parts[0]) ?? throw Refusal(components.UnknownMessage(parts[0]));
        if (component.FindField(parts[1]) is not { } field)
        {
            string hint = NearName.FieldHint(parts[1], component.Fields.Select(known => known.Name));
            throw Refusal($"unknown field '{parts[1]}' in {component.Name}{hint}");
        }

        if (parts.Length == 2)
        {
            return new FieldPath(component, field, 0, field.Type.Lanes);
        }

        string[] names = field.Type.Kind switch
        {
            FieldKind.Color => ["r", "g", "b", "a"],
            FieldKind.Rect => ["x", "y", "width", "height"],
            _ => ["x", "y", "z", "w"],
        };
        int lane = Array.FindIndex(names, name => Names.Loose.Equals(name, parts[2]));
        return lane >= 0 && lane < field.Type.Lanes && field.Type.Lanes > 1
            ? new FieldPath(component, field, lane, 1)
            : throw Refusal($"{component.Name}.{field.Name} has no part '{parts[2]}'");
    }

    /// <summary>The numbers of a value that is written as the field would be in a scene file.</summary>
    public Vector4 Numbers(DataValue value, AssetStore assets) =>
        Lanes < Field.Type.Lanes ? new Vector4(value.AsFloat(), 0, 0, 0) : Field.Check(value, assets);

    public Vector4 Get(Node node)
    {
        var value = Vector4.Zero;
        for (int lane = 0; lane < Lanes; lane++)
        {
            value[lane] = (float)Field.GetLane(node, FirstLane + lane);
        }

        return value;
    }

    public void Set(Node node, Vector4 value)
    {
        for (int lane = 0; lane < Lanes; lane++)
        {
            Field.SetLane(node, FirstLane + lane, value[lane]);
        }
    }
}
