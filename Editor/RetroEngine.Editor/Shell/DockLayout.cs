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
    private const string LayoutKey = "layout";
    private const string PagesId = "Pages";
    private const double MinShare = 0.05;
    private const double RememberSeconds = 1;

    // Each part has its share of the room, and is the pages, a group of tabs, or other parts across or down.
    private const string Standard = $$"""
        across = [
          { share = 0.19, down = [
            { share = 0.56, tabs = ["{{PanelNames.Scene}}"] },
            { share = 0.44, tabs = ["{{PanelNames.Files}}"] },
          ] },
          { share = 0.57, down = [
            { share = 0.74, pages = true },
            { share = 0.26, tabs = [
              "{{PanelNames.Output}}", "{{PanelNames.Problems}}", "{{PanelNames.Animation}}", "{{PanelNames.Tiles}}",
            ] },
          ] },
          { share = 0.24, tabs = ["{{PanelNames.Inspector}}", "{{PanelNames.Node}}"] },
        ]
        """;

    private readonly Factory _factory = new();
    private readonly Preferences _preferences;
    private readonly Dictionary<string, Control> _contents;
    private readonly Dictionary<string, IDockable> _placed = [];

    // A stored layout that cannot be used may be a newer editor's, and stays until the user asks for a reset.
    private bool _mayRemember = true;

    public DockLayout(Preferences preferences, Control pages, Dictionary<string, Control> panels)
    {
        _preferences = preferences;
        _contents = new(panels) { [PagesId] = pages };
        View = new DockControl { Factory = _factory };
        try
        {
            Arrange(preferences.Get(LayoutKey) ?? TomlReader.Read(Standard, ""));
        }
        catch (ContentException)
        {
            Reset();
            _mayRemember = false;
        }

        var remember = new Delay(RememberSeconds, Remember);
        View.AddHandler(
            InputElement.PointerReleasedEvent,
            (_, _) => remember.Request(),
            RoutingStrategies.Tunnel,
            handledEventsToo: true);
        View.DetachedFromVisualTree += (_, _) => remember.Cancel();
    }

    public DockControl View { get; }

    public IEnumerable<string> PanelTitles => _contents.Keys.Where(title => title != PagesId);

    public void Reset()
    {
        Arrange(TomlReader.Read(Standard, ""));
        _mayRemember = true;
    }

    public void Show(string title)
    {
        if (_placed[title].Owner is IDock dock)
        {
            dock.ActiveDockable = _placed[title];
        }
    }

    public void Remember()
    {
        if (_mayRemember && Describe(View.Layout!.VisibleDockables![0]) is { } layout)
        {
            _preferences.Set(LayoutKey, layout);
        }
    }

    /// <summary>A part as it is stored; null for one that is empty, and for a splitter.</summary>
    private static DataTable? Describe(IDockable dockable)
    {
        double share = double.IsFinite(dockable.Proportion) ? Math.Round(dockable.Proportion, 3) : 0.5;
        var table = new DataTable { ["share"] = share };
        switch (dockable)
        {
            case DocumentDock:
                table["pages"] = true;
                return table;
            case ToolDock { VisibleDockables: [_, ..] tools } tabs:
                table["tabs"] = TomlValues.ListOf(tools.Select(tool => tool.Id));
                table["front"] = tabs.ActiveDockable?.Id ?? "";
                return table;
            case ProportionalDock split:
                var parts = TomlValues.ListOf(split.VisibleDockables!.Select(Describe).OfType<DataValue>());
                table[split.Orientation == Orientation.Horizontal ? "across" : "down"] = parts;
                return parts.Count > 0 ? table : null;
            default:
                return null;
        }
    }

    private void Arrange(DataValue layout)
    {
        _placed.Clear();
        var main = Build(layout);
        if (_placed.Count != _contents.Count)
        {
            throw layout.Fault("the layout lacks a panel");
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

    private IDockable Build(DataValue written)
    {
        var part = written.AsTable();
        IDockable dock = part switch
        {
            _ when part.Find("pages") is not null => BuildPages(part),
            _ when part.Find("tabs") is not null => BuildTabs(part),
            _ => BuildSplit(part),
        };
        dock.Proportion = Math.Clamp(part.Find("share")?.AsFloat() ?? 1, MinShare, 1);
        return dock;
    }

    private DocumentDock BuildPages(DataTable part)
    {
        var pages = Place(new DockDocument { Content = ContentOf(PagesId), CanDrag = false }, PagesId, part);
        return new DocumentDock
        {
            IsCollapsable = false,
            VisibleDockables = _factory.CreateList(pages),
            ActiveDockable = pages,
        };
    }

    private ToolDock BuildTabs(DataTable part)
    {
        var ids = part["tabs"].Texts();
        IDockable[] tools = [.. ids.Select(id => Place(new Tool { Content = ContentOf(id) }, id, part))];
        return new ToolDock
        {
            VisibleDockables = _factory.CreateList(tools),
            ActiveDockable = Array.Find(tools, tool => tool.Id == part.TextAt("front")) ?? tools.FirstOrDefault(),
        };
    }

    private ProportionalDock BuildSplit(DataTable part)
    {
        var across = part.Find("across");
        var parts = _factory.CreateList<IDockable>();
        foreach (var inner in (across ?? part["down"]).AsList())
        {
            if (parts.Count > 0)
            {
                parts.Add(new ProportionalDockSplitter());
            }

            parts.Add(Build(inner));
        }

        return new ProportionalDock
        {
            Orientation = across is null ? Orientation.Vertical : Orientation.Horizontal,
            VisibleDockables = parts,
        };
    }

    private IDockable Place(IDockable dockable, string id, DataTable part)
    {
        if (!_contents.ContainsKey(id) || !_placed.TryAdd(id, dockable))
        {
            throw part.Fault($"the panel '{id}' is unknown, or placed twice");
        }

        dockable.Id = id;
        dockable.Title = id;
        dockable.CanClose = false;
        dockable.CanFloat = false;
        dockable.CanPin = false;
        dockable.CanDockAsDocument = false;
        return dockable;
    }

    /// <summary>Dock asks again whenever a panel moves, and the one control then moves to the new holder.</summary>
    private Func<IServiceProvider, object> ContentOf(string id) =>
        _ => new TemplateResult<Control>(new PanelHolder(_contents[id]), new NameScope());
}
