using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RetroEngine.Generators;

/// <summary>Writes the C# expression that describes a component and the structs inside it.</summary>
internal sealed class DescriptionWriter
{
    private static readonly HashSet<string> PlainTypes =
    [
        "System.Boolean", "System.Int32", "System.Single", "System.String",
        "System.Numerics.Vector2", "System.Numerics.Vector3", "System.Numerics.Vector4",
        "RetroEngine.Vector2I", "RetroEngine.Rect", "RetroEngine.Color", "RetroEngine.NodePath",
        "RetroEngine.DataValue", "RetroEngine.DataTable",
    ];

    private readonly List<Diagnostic> _problems = [];
    private readonly HashSet<ITypeSymbol> _open = new(SymbolEqualityComparer.Default);

    public static Description Describe(INamedTypeSymbol component)
    {
        if (!IsReachable(component))
        {
            return new Description(
                component.Name, "", [Diagnostic.Create(Problems.Unreachable, component.Locations[0], component.Name)]);
        }

        var writer = new DescriptionWriter();
        return new Description(component.Name, writer.Struct(component), writer._problems);
    }

    private static bool IsReachable(INamedTypeSymbol? type) =>
        type is null || (type is { IsGenericType: false, IsFileLocal: false, IsRefLikeType: false }
            && type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal
            && IsReachable(type.ContainingType));

    private static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static string Quote(object? text) => SymbolDisplay.FormatLiteral(text as string ?? "", quote: true);

    private static string Number(TypedConstant constant) => constant.Value switch
    {
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        var value => Convert.ToDouble(value, CultureInfo.InvariantCulture).ToString("R", CultureInfo.InvariantCulture),
    };

    private static IEnumerable<AttributeData> Attributes(ISymbol symbol, string name) => symbol.GetAttributes()
        .Where(attribute => attribute.AttributeClass is { ContainingNamespace.Name: "RetroEngine" } type
            && type.Name == name + "Attribute");

    private static bool IsFlags(ITypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(FlagsAttribute));

    private static List<IFieldSymbol> PublicFields(ITypeSymbol type) =>
        [.. type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(field => field is { IsStatic: false, DeclaredAccessibility: Accessibility.Public })];

    private string Struct(ITypeSymbol type)
    {
        _open.Add(type);
        var component = Attributes(type, "Component").FirstOrDefault();
        string name = component?.ConstructorArguments.FirstOrDefault().Value as string ?? type.Name;
        bool isModifier =
            component?.NamedArguments.Any(named => named is { Key: "IsModifier", Value.Value: true }) == true;
        string indent = "\n" + new string(' ', 8 + (4 * _open.Count));
        string modifier = isModifier ? ", isModifier: true" : "";
        string arguments = $"{Quote(name)}, {Quote(Summaries.Of(type))}, static () => new(){modifier}";
        var code = new StringBuilder($"new StructDescription<{FullName(type)}>({arguments})");

        foreach (var field in PublicFields(type))
        {
            if (!field.IsReadOnly && FieldType(field.Type) is { } fieldType)
            {
                code.Append(indent).Append(Field(field, fieldType));
            }
            else
            {
                _problems.Add(Diagnostic.Create(Problems.UnsupportedField, field.Locations[0], type.Name, field.Name));
            }
        }

        foreach (var required in Attributes(type, "Requires"))
        {
            code.Append(indent).Append($".Requires<{FullName(required.AttributeClass!.TypeArguments[0])}>()");
        }

        foreach (var signal in Attributes(type, "Emits"))
        {
            code.Append(indent).Append(
                $".Emits({string.Join(", ", signal.ConstructorArguments.Select(argument => Quote(argument.Value)))})");
        }

        _open.Remove(type);
        return code.ToString();
    }

    private static string Field(IFieldSymbol field, string fieldType)
    {
        string access = $"static (ref {FullName(field.ContainingType)} owner) => ref owner.@{field.Name}";
        string state = Attributes(field, "State").Any() ? ", isState: true" : "";
        string limits = Attributes(field, "Limits").FirstOrDefault() is { ConstructorArguments: { Length: 2 } range }
            ? $", min: {Number(range[0])}, max: {Number(range[1])}"
            : "";
        return $".Field({Quote(field.Name)}, {Quote(Summaries.Of(field))}, {fieldType}, {access}{state}{limits})";
    }

    private string? FieldType(ITypeSymbol type)
    {
        string space = type.ContainingNamespace?.ToDisplayString() ?? "";
        return type switch
        {
            IArrayTypeSymbol { Rank: 1 } array =>
                FieldType(array.ElementType) is { } item ? $"FieldTypes.ForArray({item})" : null,
            _ when PlainTypes.Contains($"{space}.{type.Name}") => $"FieldTypes.For{type.Name}",

            // An enum is stored as one member's name, so a combination of flags would be lost.
            { TypeKind: TypeKind.Enum } when IsFlags(type) => null,
            { TypeKind: TypeKind.Enum } => $"FieldTypes.ForEnum<{FullName(type)}>()",
            INamedTypeSymbol { Name: "Asset", Arity: 1 } asset when space == "RetroEngine" =>
                $"FieldTypes.ForAsset<{FullName(asset.TypeArguments[0])}>()",
            { TypeKind: TypeKind.Struct } when !space.StartsWith("System", StringComparison.Ordinal)
                && !_open.Contains(type) && PublicFields(type).Count > 0 => $"FieldTypes.ForStruct({Struct(type)})",
            _ => null,
        };
    }
}
