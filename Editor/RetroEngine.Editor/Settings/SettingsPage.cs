namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>project.toml: the project's settings, its input map, and its text.</summary>
internal sealed class SettingsPage : EditorPage
{
    private readonly Studio _studio;
    private readonly SettingsFile _file;
    private readonly PropertyRows _rows;
    private readonly KeyedColumn _column = new() { Margin = new Thickness(16, 8, 16, 16), MaxWidth = 720 };
    private readonly ScrollViewer _form;
    private readonly CodeEditor _text;
    private readonly Decorator _body = new();
    private readonly OrderedDictionary<Section, ToggleButton> _tabs = [];
    private Section _section;

    public SettingsPage(Studio studio, Document document)
        : base(document)
    {
        _studio = studio;
        _file = new SettingsFile(studio.Workspace, document);
        _text = new CodeEditor(document);
        _rows = new PropertyRows(studio, Refresh);
        _form = new ScrollViewer { Content = _column, Background = Palette.Panel };
        AddTab(Section.General, "General");
        AddTab(Section.Input, "Input Map");
        AddTab(Section.Text, "Text");
        var tabs = Ui.Row(2, _tabs.Values);
        tabs.HorizontalAlignment = HorizontalAlignment.Center;
        Child = Ui.Down("Auto,*", Ui.Bar(tabs), _body);
        document.Changed += Refresh;

        // What a look leaves unset follows the look that is saved.
        studio.Workspace.EngineChanged += Rebuild;
        Show(Section.General);
    }

    private enum Section
    {
        General,
        Input,
        Text,
    }

    public override string Title => "Project Settings";

    public override IconKind Icon => IconKind.CogOutline;

    public override void Reveal(int line, int column)
    {
        Show(Section.Text);
        _text.Reveal(line, column);
    }

    public override void Enter()
    {
        Focus();
        if (_section == Section.Text)
        {
            _text.Enter();
        }
    }

    public override void Dispose()
    {
        Document.Changed -= Refresh;
        _studio.Workspace.EngineChanged -= Rebuild;
        _text.Dispose();
    }

    private void AddTab(Section section, string title) => _tabs[section] = Ui.Toggle(title, title, () => Show(section));

    private void Show(Section section)
    {
        _section = section;
        _body.Child = section == Section.Text ? _text : _form;
        foreach (var (other, tab) in _tabs)
        {
            tab.IsChecked = other == section;
        }

        Refresh();
        Enter();
    }

    private void Rebuild()
    {
        _column.Show([]);
        Refresh();
    }

    private void Refresh() => _column.Show(_section switch
    {
        Section.Text => [],
        _ when _file.SyntaxFault is { } fault =>
            [PropertyRows.Note("fault", $"{fault}\nMend it under Text.", Palette.Error)],
        Section.Input => new InputMap(_studio, _file, _rows).Rows(),
        _ => ProjectSettings.Of(_studio.Workspace.App).SelectMany(group => RowsOf(group.Title, group.Settings)),
    });

    private IEnumerable<KeyedRow> RowsOf(string title, ProjectSetting[] settings)
    {
        var header = _rows.Header(title, title, new IconView(IconKind.TuneVariant, Palette.Accent), "");
        return (_rows.IsOpen(title) ? settings : []).SelectMany(setting => _rows.Of(SlotOf(setting))).Prepend(header);
    }

    private Slot SlotOf(ProjectSetting setting)
    {
        string[] keys = setting.Key.Split('.');

        DataValue? Get() => _file.Find(keys) ?? setting.Default;

        void Change(Func<DataValue?, DataValue> update, bool isPreview)
        {
            if (!isPreview)
            {
                var value = update(Get());
                _file.Set(keys, value is DataText { Value: "" } ? null : value);
            }
        }

        return new Slot(setting.Key, keys[^1], setting.Shape, Get, Change)
        {
            Summary = setting.Summary,
            IsOverride = _studio.Workspace.ModFolder is not null,
            IsWritten = () => _file.IsWritten(keys),
            Revert = () => _file.Set(keys, null),
        };
    }
}
