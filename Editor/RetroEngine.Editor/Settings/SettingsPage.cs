namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

/// <summary>project.toml: the project's settings, its input map, and its text.</summary>
internal sealed class SettingsPage : EditorPage
{
    private const int TextSection = 2;

    private readonly Studio _studio;
    private readonly SettingsFile _file;
    private readonly PropertyRows _rows;
    private readonly KeyedColumn _column = new() { Margin = new Thickness(16, 8, 16, 16), MaxWidth = 720 };
    private readonly ScrollViewer _form;
    private readonly CodeEditor _text;
    private readonly Decorator _body = new();
    private readonly ToggleButton[] _tabs;
    private int _section;

    public SettingsPage(Studio studio, Document document)
        : base(document)
    {
        (_studio, _file, _text) = (studio, new SettingsFile(studio.Workspace, document), new CodeEditor(document));
        _rows = new PropertyRows(studio, Refresh);
        _form = new ScrollViewer { Content = _column, Background = Palette.Panel };
        _tabs =
        [
            .. ((string[])["General", "Input Map", "Text"]).Select(
                (title, index) => Ui.Toggle(title, title, () => Show(index)).With(tab => tab.Padding = new(10, 0))),
        ];
        Child = Ui.Down(
            "Auto,*",
            Ui.Bar(Ui.Row(2, _tabs).With(row => row.HorizontalAlignment = HorizontalAlignment.Center)),
            _body);
        document.Changed += Refresh;
        Show(0);
    }

    public override string Title => "Project Settings";

    public override IconKind Icon => IconKind.CogOutline;

    public override void Reveal(int line, int column)
    {
        Show(TextSection);
        _text.Reveal(line, column);
    }

    public override void Enter()
    {
        Focus();
        if (_section == TextSection)
        {
            _text.Enter();
        }
    }

    public override void Dispose()
    {
        Document.Changed -= Refresh;
        _text.Dispose();
    }

    private void Show(int section)
    {
        (_section, _body.Child) = (section, section == TextSection ? _text : _form);
        Array.ForEach(_tabs, tab => tab.IsChecked = tab == _tabs[section]);
        Refresh();
        Enter();
    }

    private void Refresh() =>
        _column.Show(
            _section == TextSection ? []
            : _file.SyntaxFault is { } fault
                ? [PropertyRows.Note("fault", $"{fault}\nMend it under Text.", Palette.Error)]
            : _section == 0 ? General()
            : new InputMap(_studio, _file, _rows).Rows());

    private IEnumerable<KeyedRow> General() =>
        ProjectSettings
            .Of(_studio.Workspace.App)
            .GroupBy(setting => setting.Group)
            .SelectMany(group =>
                (_rows.IsOpen(group.Key) ? group.SelectMany(setting => _rows.Of(_file.SlotOf(setting))) : []).Prepend(
                    _rows.Header(group.Key, group.Key, new(IconKind.TuneVariant, Palette.Accent), "")));
}
