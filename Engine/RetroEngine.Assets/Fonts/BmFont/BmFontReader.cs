namespace RetroEngine.Assets;

/// <summary>Reads AngelCode BMFont files and their page images.</summary>
internal sealed class BmFontReader
{
    private const int StandInId = -1;

    private readonly IFileReader _files;
    private readonly BitmapFont _font;
    private readonly ILookup<int, BmFontRecord> _pageRecords;
    private readonly Dictionary<(int Id, Channel Channel), int> _pageNumbers = [];
    private readonly Budget _pixels = new("pixels in the pages", ContentLimits.ImagePixels);

    private BmFontReader(IFileReader files, BitmapFont font, IEnumerable<BmFontRecord> pages)
    {
        _files = files;
        _font = font;
        _pageRecords = pages.ToLookup(page => page["id"]);
    }

    /// <summary>The channel of its page that holds a glyph; a packed font has four sets of glyphs a page.</summary>
    private enum Channel
    {
        Blue = 1,
        Green = 2,
        Red = 4,
        Alpha = 8,
        All = 15,
    }

    public static FontData Read(IFileReader files, string path, byte[] bytes)
    {
        var records = BmFontRecords.Read(bytes, path).ToLookup(record => record.Tag);
        if (records["common"].FirstOrDefault() is not { } common || !records["char"].Any() || common["lineHeight"] <= 0)
        {
            throw new ContentException(
                path, "this is not a whole BMFont: it needs a 'common' line with a height, and 'char' lines");
        }

        var font = new BitmapFont(common["lineHeight"], common["base"]);
        var reader = new BmFontReader(files, font, records["page"]);
        foreach (var record in records["char"])
        {
            font.Glyphs[record["id"] == StandInId ? FontData.StandIn : record["id"]] = reader.ReadGlyph(record);
        }

        foreach (var record in records["kerning"])
        {
            font.KerningPairs[(record["first"], record["second"])] = record["amount"];
        }

        return font;
    }

    /// <summary>Moves glyphs that are packed into one channel, or drawn white on solid black, into alpha.</summary>
    private static void MoveToAlpha(Image page, Channel channel)
    {
        bool isOpaqueGray = true;
        foreach (var color in page.Colors)
        {
            isOpaqueGray &= color.A == byte.MaxValue && color.R == color.G && color.G == color.B;
        }

        if (channel == Channel.All && !isOpaqueGray)
        {
            return;
        }

        foreach (ref var color in page.Colors)
        {
            byte coverage = channel switch
            {
                Channel.Blue => color.B,
                Channel.Green => color.G,
                Channel.Alpha when !isOpaqueGray => color.A,
                _ => color.R,
            };
            color = Rgba.White with { A = coverage };
        }
    }

    private Glyph ReadGlyph(BmFontRecord record)
    {
        var glyph = new Glyph(
            PageOf(record),
            record["x"],
            record["y"],
            record["width"],
            record["height"],
            record["xoffset"],
            record["yoffset"],
            record["xadvance"]);
        if (glyph.Width == 0 || glyph.Height == 0)
        {
            return new Glyph { Advance = glyph.Advance };
        }

        var page = _font.Pages[glyph.Page];
        bool isInside = glyph is { X: >= 0, Y: >= 0, Width: > 0, Height: > 0 }
            && glyph.X + glyph.Width <= page.Width
            && glyph.Y + glyph.Height <= page.Height;
        return isInside
            ? glyph
            : throw new ContentException(record.Location, $"character {record["id"]} lies outside its page image");
    }

    /// <summary>The number of the page that holds a character, which is loaded when it is first needed.</summary>
    private int PageOf(BmFontRecord character)
    {
        int id = character["page"];
        var stated = (Channel)character["chnl"];
        var channel = Enum.IsDefined(stated) ? stated : Channel.All;
        if (_pageNumbers.TryGetValue((id, channel), out int number))
        {
            return number;
        }

        var record = _pageRecords[id].FirstOrDefault()
            ?? throw new ContentException(character.Location, $"there is no page {id}");
        string path = ContentPath.Resolve(record.Location.File, record.Text("file"));
        var page = Image.Decode(_files.ReadNamedAt(record.Location, path), path);
        _pixels.Spend(record.Location.File, page.Colors.Length);
        MoveToAlpha(page, channel);
        _pageNumbers[(id, channel)] = _font.Pages.Count;
        _font.Pages.Add(page);
        return _font.Pages.Count - 1;
    }
}
