using System.Drawing;
using System.Text;

namespace RetroEngine.Assets;

/// <summary>Reads the chunks of an Aseprite file.</summary>
internal sealed class AsepriteReader
{
    private const int HeaderSize = 128;

    private readonly AsepriteFile _file;
    private readonly AsepriteCels _cels;
    private readonly int _frames;
    private readonly bool _layersHaveOpacity;
    private Rgba[] _palette = new Rgba[256];
    private bool _hasNewPalette;

    private AsepriteReader(ref ByteReader header, int frames)
    {
        _frames = frames;
        (int width, int height, int depth, uint flags) =
            (header.UInt16(), header.UInt16(), header.UInt16(), header.UInt32());
        ContentLimits.CheckImage(header.Path, width, height);
        if (depth is not (8 or 16 or 32))
        {
            throw header.Fault($"a sprite of {depth} bits a pixel cannot be read; save it again");
        }

        header.Skip(10);
        _file = new AsepriteFile(header.Path, width, height, depth / 8)
        {
            TransparentIndex = header.Byte(),
            ComposesGroups = (flags & 2) != 0,
        };
        (_cels, _layersHaveOpacity) = (new AsepriteCels(_file), (flags & 1) != 0);
    }

    public static AsepriteFile Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(4);
        if (file.UInt16() != 0xA5E0 || file.UInt16() is not (> 0 and var frames))
        {
            throw file.Fault("this is not an Aseprite file");
        }

        var reader = new AsepriteReader(ref file, frames);
        file.Seek(HeaderSize);
        for (int frame = 0; frame < frames; frame++)
        {
            reader.ReadFrame(file.Section(file.UInt32() - 4L), frame);
        }

        return reader._file;
    }

    internal static string ReadName(ref ByteReader chunk) => Encoding.UTF8.GetString(chunk.Take(chunk.UInt16()));

    private static Rectangle ReadRectangle(ref ByteReader chunk) =>
        new(chunk.Int32(), chunk.Int32(), chunk.Int32(), chunk.Int32());

    private void ReadFrame(ByteReader frame, int number)
    {
        if (frame.UInt16() != 0xF1FA)
        {
            throw frame.Fault($"frame {number + 1} is damaged; save the sprite again");
        }

        (int oldCount, int milliseconds, _, uint newCount) =
            (frame.UInt16(), frame.UInt16(), frame.UInt16(), frame.UInt32());
        _file.FrameSeconds.Add((milliseconds == 0 ? 100 : milliseconds) / 1000f);
        for (long i = 0; i < (newCount == 0 ? oldCount : newCount); i++)
        {
            var chunk = frame.Section(frame.UInt32() - 4L);
            ReadChunk(chunk.UInt16(), ref chunk, number);
        }

        _file.Palettes.Add(_palette);
    }

    private void ReadChunk(int type, ref ByteReader chunk, int frame)
    {
        switch (type)
        {
            case 0x0004 or 0x0011 when !_hasNewPalette:
                ReadOldPalette(ref chunk, brightest: type == 0x0004 ? 255 : 63);
                break;
            case 0x2004:
                ReadLayer(ref chunk);
                break;
            case 0x2005:
                _cels.ReadCel(ref chunk, frame);
                break;
            case 0x2018:
                ReadTags(ref chunk);
                break;
            case 0x2019:
                ReadPalette(ref chunk);
                break;
            case 0x2022:
                ReadSlice(ref chunk);
                break;
            case 0x2023:
                _cels.ReadTileset(ref chunk);
                break;
        }
    }

    private void ReadLayer(ref ByteReader chunk)
    {
        const int Visible = 1, Background = 8, Reference = 64, Group = 1, Tilemap = 2;
        (int flags, int kind, int level) = (chunk.UInt16(), chunk.UInt16(), chunk.UInt16());
        ContentLimits.Check(chunk.Path, "levels of nested groups", level, ContentLimits.Nesting);
        chunk.Skip(4);
        (var blend, byte opacity) = ((AsepriteBlend)chunk.UInt16(), chunk.Byte());
        chunk.Skip(3);
        var parent = _file.Layers.LastOrDefault();
        while (parent is not null && (parent.Level >= level || !parent.IsGroup))
        {
            parent = parent.Parent;
        }

        bool background = (flags & Background) != 0;
        _file.Layers.Add(new AsepriteLayer
        {
            Name = ReadName(ref chunk),
            Number = _file.Layers.Count,
            Parent = parent,
            Level = level,
            IsGroup = kind == Group,
            IsVisible = (flags & (Visible | Reference)) == Visible,
            IsBackground = background,
            Blend = background ? AsepriteBlend.Normal : blend,
            Opacity = _layersHaveOpacity && !background ? opacity : byte.MaxValue,
            Tileset = kind == Tilemap ? chunk.Int32() : -1,
        });
    }

    private void ReadTags(ref ByteReader chunk)
    {
        int count = chunk.UInt16();
        chunk.Skip(8);
        for (int i = 0; i < count; i++)
        {
            (int from, int to, var direction, int repeats) =
                (chunk.UInt16(), chunk.UInt16(), (SpriteDirection)(chunk.Byte() & 3), chunk.UInt16());
            chunk.Skip(10);
            to = Math.Min(to, _frames - 1);
            _file.Tags.Add(new SpriteTag(ReadName(ref chunk), Math.Min(from, to), to, direction, repeats));
        }
    }

    private void ReadSlice(ref ByteReader chunk)
    {
        (uint keys, uint flags, _, string name) = (chunk.UInt32(), chunk.UInt32(), chunk.UInt32(), ReadName(ref chunk));
        if (keys > 0)
        {
            chunk.Skip(4);
            _file.Slices.Add(new SpriteSlice(
                name,
                ReadRectangle(ref chunk),
                (flags & 1) != 0 ? ReadRectangle(ref chunk) : null,
                (flags & 2) != 0 ? new Vector2(chunk.Int32(), chunk.Int32()) : null));
        }
    }

    private void ReadPalette(ref ByteReader chunk)
    {
        (_palette, _hasNewPalette) = ([.. _palette], true);
        (_, uint first, uint last) = (chunk.UInt32(), chunk.UInt32(), chunk.UInt32());
        chunk.Skip(8);
        for (uint index = first; index <= last && index < _palette.Length; index++)
        {
            bool named = (chunk.UInt16() & 1) != 0;
            _palette[index] = new Rgba(chunk.Byte(), chunk.Byte(), chunk.Byte(), chunk.Byte());
            chunk.Skip(named ? chunk.UInt16() : 0);
        }
    }

    private void ReadOldPalette(ref ByteReader chunk, int brightest)
    {
        byte Scaled(byte level) => (byte)(((level * 255) + (brightest / 2)) / brightest);

        _palette = [.. _palette];
        for (int packets = chunk.UInt16(), index = 0; packets > 0; packets--)
        {
            index += chunk.Byte();
            for (int count = (byte)(chunk.Byte() - 1) + 1; count > 0; count--)
            {
                _palette[index++ % 256] = new Rgba(Scaled(chunk.Byte()), Scaled(chunk.Byte()), Scaled(chunk.Byte()));
            }
        }
    }
}
