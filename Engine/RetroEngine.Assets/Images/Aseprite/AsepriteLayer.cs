namespace RetroEngine.Assets;

/// <summary>A layer or a group of an Aseprite file, with its cel in each frame that has one.</summary>
internal sealed class AsepriteLayer
{
    public required string Name { get; init; }

    public required int Number { get; init; }

    public required AsepriteLayer? Parent { get; init; }

    public required int Level { get; init; }

    public required bool IsGroup { get; init; }

    public required bool IsVisible { get; init; }

    public required bool IsBackground { get; init; }

    public required AsepriteBlend Blend { get; init; }

    public required byte Opacity { get; init; }

    public required int Tileset { get; init; }

    public Dictionary<int, AsepriteCel> Cels { get; } = [];
}
