namespace RetroEngine.Assets;

/// <summary>Reads an Aseprite file's pixels: plain, linked and compressed cels, tilemaps and their tilesets.</summary>
internal sealed class AsepriteCels(AsepriteFile file)
{
    private readonly Dictionary<int, AsepriteTileset> _tilesets = [];
    private long _unpacked;

    private enum CelKind
    {
        Raw,
        Linked,
        Compressed,
        Tilemap,
    }

    public void ReadCel(ref ByteReader chunk, int frame)
    {
        int number = chunk.UInt16();
        var layer = number < file.Layers.Count
            ? file.Layers[number]
            : throw chunk.Fault("a cel has no layer; save the sprite again");
        (int x, int y, byte opacity, var kind, int z) =
            (chunk.Int16(), chunk.Int16(), chunk.Byte(), (CelKind)chunk.UInt16(), chunk.Int16());
        chunk.Skip(5);
        if (kind == CelKind.Linked)
        {
            if (layer.Cels.TryGetValue(chunk.UInt16(), out var linked))
            {
                layer.Cels[frame] = linked with { X = x, Y = y, Opacity = opacity, ZIndex = z };
            }

            return;
        }

        var cel = new AsepriteCel(x, y, opacity, z, chunk.UInt16(), chunk.UInt16(), []);
        long size = (long)cel.Width * cel.Height * file.BytesPerPixel;
        layer.Cels[frame] = kind switch
        {
            CelKind.Raw => cel with { Pixels = chunk.Take(size).ToArray() },
            CelKind.Compressed => cel with { Pixels = Unpack(ref chunk, chunk.Remaining, size) },
            CelKind.Tilemap when _tilesets.TryGetValue(layer.Tileset, out var tileset) =>
                ReadTilemap(ref chunk, cel, tileset),
            _ =>
                throw chunk.Fault(
                    $"layer '{layer.Name}' has a cel that cannot be read, or a tileset kept in another file"),
        };
    }

    public void ReadTileset(ref ByteReader chunk)
    {
        const int External = 1, Embedded = 2;
        (int id, int flags, int count, int width, int height) =
            (chunk.Int32(), chunk.Int32(), chunk.Int32(), chunk.UInt16(), chunk.UInt16());
        ContentLimits.Check(chunk.Path, "tiles", count, ContentLimits.MapTiles);
        chunk.Skip(16);
        AsepriteReader.ReadName(ref chunk);
        chunk.Skip((flags & External) != 0 ? 8 : 0);
        if ((flags & Embedded) != 0)
        {
            ContentLimits.CheckImage(chunk.Path, width, height);
            byte[] pixels = Unpack(ref chunk, chunk.UInt32(), (long)count * width * height * file.BytesPerPixel);
            _tilesets[id] = new AsepriteTileset(count, width, height, pixels);
        }
    }

    private int Spend(string path, long size)
    {
        ContentLimits.Check(path, "unpacked bytes", _unpacked += size, ContentLimits.FileBytes);
        return (int)size;
    }

    private byte[] Unpack(ref ByteReader chunk, long packedSize, long size) =>
        Unpacker.Unpack(
            chunk.Take(packedSize), Compression.Zlib, Spend(chunk.Path, size), new SourceLocation(chunk.Path));

    /// <summary>Lays the tiles out as pixels, so that the rest treats the cel like any other.</summary>
    private AsepriteCel ReadTilemap(ref ByteReader chunk, AsepriteCel cel, AsepriteTileset tileset)
    {
        int tileBytes = chunk.UInt16() / 8;
        (uint idMask, uint flipX, uint flipY, uint diagonal) =
            (chunk.UInt32(), chunk.UInt32(), chunk.UInt32(), chunk.UInt32());
        chunk.Skip(10);
        ContentLimits.CheckImage(chunk.Path, (long)cel.Width * tileset.Width, (long)cel.Height * tileset.Height);
        var tiles =
            new ByteReader(Unpack(ref chunk, chunk.Remaining, (long)cel.Width * cel.Height * tileBytes), chunk.Path);
        (int width, int height, int depth) =
            (cel.Width * tileset.Width, cel.Height * tileset.Height, file.BytesPerPixel);
        byte[] pixels = new byte[Spend(chunk.Path, (long)width * height * depth)];
        Array.Fill(pixels, depth == 1 ? file.TransparentIndex : default);
        for (int cell = 0; cell < cel.Width * cel.Height; cell++)
        {
            uint tile = tileBytes switch { 1 => tiles.Byte(), 2 => tiles.UInt16(), _ => tiles.UInt32() };
            for (int i = 0; (tile & idMask) < tileset.Count && i < tileset.Width * tileset.Height; i++)
            {
                (int y, int x) = Math.DivRem(i, tileset.Width);
                int u = (tile & flipX) != 0 ? tileset.Width - 1 - x : x;
                int v = (tile & flipY) != 0 ? tileset.Height - 1 - y : y;
                (u, v) = (tile & diagonal) != 0 ? (v, u) : (u, v);
                if (u < tileset.Width && v < tileset.Height)
                {
                    int from = (((((int)(tile & idMask) * tileset.Height) + v) * tileset.Width) + u) * depth;
                    int to =
                        ((((cell / cel.Width * tileset.Height) + y) * width) + (cell % cel.Width * tileset.Width)
                            + x) * depth;
                    tileset.Pixels.AsSpan(from, depth).CopyTo(pixels.AsSpan(to));
                }
            }
        }

        return cel with { Width = width, Height = height, Pixels = pixels };
    }
}
