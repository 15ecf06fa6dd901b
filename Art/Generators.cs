namespace Mirrorkeep.Art;

/// <summary>Every generator. Each gives the same bytes on every machine.</summary>
internal static class Generators
{
    public static ArtFiles MakeAll()
    {
        var files = new ArtFiles();
        ExampleArt.AddTo(files);
        TemplateArt.AddTo(files);
        TextureSet.AddTo(files);
        ModelSet.AddTo(files);
        ArcadeSet.AddTo(files);
        Soundtrack.AddTo(files);
        return files;
    }
}
