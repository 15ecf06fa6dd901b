namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Interactivity;
using Dock.Avalonia.Controls;
using Dock.Model.Avalonia;
using Dock.Model.Avalonia.Controls;
using Dock.Model.Core;
using DockDocument = Dock.Model.Avalonia.Controls.Document;

/// <summary>Arranges the panels around the pages, and remembers how the user has rearranged them.</summary>
internal sealed class DockLayout
{
    private const string PagesId = "Pages";

    private const string Standard = """
        across = [
          { share = 0.19, down = [{ share = 0.56, tabs = ["Scene"] }, { share = 0.44, tabs = ["Files"] }] },
          { share = 0.58, down = [
            { share = 0.74, pages = true },
            { share = 0.26, tabs = ["Output", "Problems", "Animation", "Tiles"] },
          ] },
          { share = 0.23, tabs = ["Inspector", "Node"] },
        ]
        """;

    private readonly Factory _factory = new();
    private readonly Preferences _preferences;
    private readonly Dictionary<string, Control> _contents;
    private readonly Dictionary<string, IDockable> _placed = [];

    public DockLayout(Preferences preferences, Control pages, Dictionary<string, Control> panels)
    {
        (_preferences, _contents) = (preferences, new(panels) { [PagesId] = pages });
        View = new DockControl { Factory = _factory };
        try
        {
            Arrange(preferences["layout"] ?? TomlReader.Read(Standard, ""));
        }
        catch (ContentException)
        {
            Reset();
        }

        var remember = new Delay(1, Remember);
        View.AddHandler(
            InputElement.PointerReleasedEvent,
            (_, _) => remember.Request(),
            RoutingStrategies.Tunnel,
            handledEventsToo: true);
        View.DetachedFromVisualTree += (_, _) => remember.Cancel();
    }

    public DockControl View { get; }

    public IEnumerable<string> PanelTitles => _contents.Keys.Where(title => title != PagesId);

    /// <summary>The arrangement as it is remembered.</summary>
    public DataTable Arrangement => Describe(View.Layout!.VisibleDockables![0])!;

    public void Reset() => Arrange(TomlReader.Read(Standard, ""));

    public void Show(string title)
    {
        if (_placed[title].Owner is IDock dock)
        {
            dock.ActiveDockable = _placed[title];
        }
    }

    public void Remember()
    {
        if (Arrangement is var arrangement && !TomlValues.AreEqual(_preferences["layout"], arrangement))
        {
            _preferences["layout"] = arrangement;
        }
    }

    private static DataTable? Describe(IDockable dockable)
    {
        var table = new DataTable
        {
            ["share"] = double.IsFinite(dockable.Proportion) ? Math.Round(dockable.Proportion, 3) : 0.5,
        };
        switch (dockable)
        {
            case DocumentDock:
                table["pages"] = true;
                return table;
            case ToolDock { VisibleDockables: [_, ..] tools } tabs:
                table["tabs"] = TomlValues.ListOf(tools.Select(tool => new DataText(tool.Id)));
                table["front"] = tabs.ActiveDockable?.Id ?? "";
                return table;
            case ProportionalDock split
                when TomlValues.ListOf(split.VisibleDockables!.Select(Describe).OfType<DataValue>()) is [_, ..] parts:
                table[split.Orientation == Orientation.Horizontal ? "across" : "down"] = parts;
                return table;
            default:
                return null;
        }
    }

    private void Arrange(DataValue arrangement)
    {
        _placed.Clear();
        var main = Build(arrangement.AsTable());
        if (_placed.Count != _contents.Count)
        {
            throw arrangement.Fault("the layout lacks a panel");
        }

        var root = new RootDock
        {
            VisibleDockables = _factory.CreateList(main),
            ActiveDockable = main,
            DefaultDockable = main,
        };
        _factory.InitLayout(root);
        View.Layout = root;
    }

    private IDockable Build(DataTable part)
    {
        double share = Math.Clamp(part.Find("share")?.AsFloat() ?? 1, 0.05, 1);
        if (part.Find("pages") is not null)
        {
            var pages = Place(new DockDocument { Content = ContentOf(PagesId), CanDrag = false }, PagesId, part);
            return new DocumentDock
            {
                Proportion = share,
                IsCollapsable = false,
                VisibleDockables = _factory.CreateList(pages),
                ActiveDockable = pages,
            };
        }

        if (part.Find("tabs") is { } tabs)
        {
            IDockable[] tools =
            [
                .. tabs.AsList()
                    .Select(tab => Place(new Tool { Content = ContentOf(tab.AsText()) }, tab.AsText(), part)),
            ];
            var front = Array.Find(tools, tool => tool.Id == part.Find("front")?.AsText()) ?? tools.FirstOrDefault();
            return new ToolDock
            {
                Proportion = share,
                VisibleDockables = _factory.CreateList(tools),
                ActiveDockable = front,
            };
        }

        var parts = (part.Find("across") ?? part["down"])
            .AsList()
            .SelectMany(inner => (IDockable[])[new ProportionalDockSplitter(), Build(inner.AsTable())])
            .Skip(1);
        return new ProportionalDock
        {
            Proportion = share,
            Orientation = part.Find("across") is null ? Orientation.Vertical : Orientation.Horizontal,
            VisibleDockables = _factory.CreateList([.. parts]),
        };
    }

    private IDockable Place(IDockable dockable, string id, DataTable part)
    {
        (dockable.Id, dockable.Title) = (id, id);
        (dockable.CanClose, dockable.CanFloat, dockable.CanPin, dockable.CanDockAsDocument) = (
            false,
            false,
            false,
            false);
        return _contents.ContainsKey(id) && _placed.TryAdd(id, dockable)
            ? dockable
            : throw part.Fault($"the panel '{id}' is unknown, or placed twice");
    }

    /// <summary>Dock asks again whenever a panel moves, and the one control then moves to the new holder.</summary>
    private Func<IServiceProvider, object> ContentOf(string id) =>
        _ => new TemplateResult<Control>(new PanelHolder(_contents[id]), new NameScope());
}
