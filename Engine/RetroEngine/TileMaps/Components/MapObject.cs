namespace RetroEngine;

/// <summary>What a map's editor says about the object, layer or level that a node was made from.</summary>
[Component(IsModifier = true)]
public struct MapObject()
{
    /// <summary>Its class, or an LDtk entity's identifier.</summary>
    public string Class = "";

    /// <summary>The size of an object's box, which is centred on the node, or of a level.</summary>
    public Vector2 Size;

    /// <summary>A polygon's or a line's corners, from the node.</summary>
    public Vector2[] Points = [];

    /// <summary>The words of a text object.</summary>
    public string Text = "";

    /// <summary>Its custom properties, by name.</summary>
    public DataTable? Properties;
}
