namespace RetroEngine.Assets;

/// <summary>One of a map's images, with its true size, or the stated one if it is missing.</summary>
internal readonly record struct TiledImage(int Index, int Width, int Height)
{
    public bool IsMissing => Index < 0;

    /// <summary>Loads the image of a tileset, a tile or an image layer; null if it names none.</summary>
    public static TiledImage? Of(DataNode owner, MapAssembly assembly)
    {
        if (owner["image"] is not { } node)
        {
            return null;
        }

        // XML has an element for the image, and JSON has its name and the rest beside it.
        bool isXml = node.Kind == DataKind.Object;
        var transparent = Rgba.ParseArgb(isXml ? node.Text("trans") : owner.Text("transparentcolor"));
        var name = isXml ? node["source"] : node;
        int index;
        if (name is { Value.Length: > 0 })
        {
            index = assembly.LoadImage(name, transparent);
        }
        else if (node["data"] is { } data)
        {
            index = assembly.AddImage(data.AsBase64(), owner.Location.File, transparent);
        }
        else
        {
            return null;
        }

        if (index >= 0)
        {
            return new TiledImage(index, assembly.Map.Images[index].Width, assembly.Map.Images[index].Height);
        }

        return isXml
            ? new TiledImage(index, node.Int("width"), node.Int("height"))
            : new TiledImage(index, owner.Int("imagewidth"), owner.Int("imageheight"));
    }
}
