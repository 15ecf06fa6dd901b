namespace RetroEngine.Assets.Tests;

public class CharstringTests
{
    /// <summary>Each expected point follows from the operator's definition; the pen starts at the origin.</summary>
    [Theory]
    [InlineData("1 2 3 4 Lines", "1,2 4,6")]
    [InlineData("200 -1131 5000 0.5 Lines", "200,-1131 5200,-1130.5")]
    [InlineData("1 2 3 LinesFromHorizontal", "1,0 1,2 4,2")]
    [InlineData("1 2 LinesFromVertical", "0,1 2,1")]
    [InlineData("6 2 Divide LinesFromHorizontal", "3,0")]
    [InlineData("1 2 3 4 5 6 Curves", "(1,2) (4,6) 9,12")]
    [InlineData("1 2 3 4 5 6 7 8 CurvesThenLine", "(1,2) (4,6) 9,12 16,20")]
    [InlineData("1 2 3 4 5 6 7 8 LinesThenCurve", "1,2 (4,6) (9,12) 16,20")]
    [InlineData("9 1 2 3 4 1 2 3 4 HorizontalCurves", "(1,9) (3,12) 7,12 (8,12) (10,15) 14,15")]
    [InlineData("9 1 2 3 4 VerticalCurves", "(9,1) (11,4) 11,8")]
    [InlineData("1 2 3 4 1 2 3 4 9 CurvesFromHorizontal", "(1,0) (3,3) 3,7 (3,8) (5,11) 9,20")]
    [InlineData("1 2 3 4 5 6 1 2 3 4 5 6 50 Flex", "(1,2) (4,6) 9,12 (10,14) (13,18) 18,24")]
    [InlineData("1 2 3 4 5 6 7 HorizontalFlex", "(1,0) (3,3) 7,3 (12,3) (18,0) 25,0")]
    [InlineData("1 2 3 4 5 6 7 8 9 HorizontalFlex1", "(1,2) (4,6) 9,6 (15,6) (22,14) 31,0")]
    [InlineData("2 1 2 1 2 1 2 1 2 1 7 Flex1", "(2,1) (4,2) 6,3 (8,4) (10,5) 17,0")]
    [InlineData("1 2 1 2 1 2 1 2 1 2 7 Flex1", "(1,2) (2,4) 3,6 (4,8) (5,10) 0,17")]
    public void An_operator_draws_its_points(string program, string expected)
    {
        var points = Outline($"0 0 Move {program} End");
        Assert.Equal($"0,0 {expected}", string.Join(' ', points.Select(Describe)));
        Assert.Equal([points[^1]], points.Where(point => point.EndsContour));
    }

    [Fact]
    public void A_move_closes_a_contour_and_starts_from_its_last_point()
    {
        var points = Outline("1 1 Move 2 0 Lines 5 MoveVertically 2 0 Lines End");
        Assert.Equal(["1,1", "3,1", "3,6", "5,6"], points.Select(Describe));
        Assert.Equal([false, true, false, true], points.Select(point => point.EndsContour));
    }

    [Fact]
    public void A_mask_has_a_second_byte_for_a_ninth_stem()
    {
        string stems = string.Join(' ', Enumerable.Repeat("1 1", 8));
        var points = Outline($"{stems} MaskedHorizontalStems 1 1 HintMask #255 #14 0 0 Move 1 2 Lines End");
        Assert.Equal(["0,0", "1,2"], points.Select(Describe));
    }

    [Theory]
    [InlineData("Move", "Return")]
    [InlineData("5 CallLocal", "Return")]
    [InlineData("-107 CallLocal", "-107 CallLocal")]
    [InlineData("1 0 Divide", "Return")]
    public void A_damaged_glyph_is_refused(string program, string routine) =>
        Assert.Contains("damaged", Refusal.Cheaply(() => Outline(program, routine)));

    [Fact]
    public void Routines_that_multiply_their_calls_are_stopped()
    {
        static string Calls(string call) => string.Join(' ', Enumerable.Repeat($"-107 {call}", 300));

        Assert.Contains("too many steps", Refusal.Cheaply(() => Outline(Calls("CallLocal"), Calls("CallGlobal"))));
    }

    private static List<OutlinePoint> Outline(string program, string routine = "Return")
    {
        var file = new OpenTypeFile(CffSamples.Font([program], routine, global: "Return"), "a.otf");
        return new CffOutlines(file, file.Table("CFF ")).Read(glyph: 1);
    }

    /// <summary>A control point is in brackets.</summary>
    private static string Describe(OutlinePoint point)
    {
        string place = FormattableString.Invariant($"{point.Position.X},{point.Position.Y}");
        return point.Kind == PointKind.Cubic ? $"({place})" : place;
    }
}
