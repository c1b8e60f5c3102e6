package org.chancepack.cli.report;

import static org.chancepack.cli.report.Pages.AMPLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chancepack.formats.internal.input.Input;
import org.chancepack.solver.Distribution;
import org.chancepack.solver.Problem;
import org.chancepack.solver.Rule;
import org.chancepack.solver.Size;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages as Chromium shows them. With no browser this is skipped, unless -Dchancepack.browser=required. */
class ReportBrowserTest {
    private static final String MARKUP = "</title></svg>\"'><img src=x.png><script>document.title=1</script>&lt;{}";

    /** What lies outside the window, what is cut off in a table, and chart lettering that is cut off or collides. */
    private static final String MISPLACED = """
            (() => {
              const width = document.documentElement.clientWidth;
              const box = element => element.getBoundingClientRect();
              const all = (selector, root = document) => [...root.querySelectorAll(selector)];
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              return [
                ...[document.documentElement, ...all('.grid')].filter(e => e.scrollWidth > e.clientWidth),
                ...all('svg text').filter(text => box(text).left < 0 || box(text).right > width
                    || all('text', text.parentNode).some(other => other != text && meet(box(text), box(other))))
              ].map(element => element.outerHTML.slice(0, 200));
            })()""";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static int pages;

    @BeforeAll
    static void start() throws Exception {
        Optional<String> program = Browser.find();
        if (!"required".equals(System.getProperty("chancepack.browser"))) {
            assumeTrue(program.isPresent(), "no Chromium");
        }
        browser = new Browser(
                program.orElseThrow(() -> new AssertionError("no chromium on the PATH or in CHROMIUM")), folder);
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) browser.close();
    }

    /** Opens a page, and checks what holds for every one. */
    private static void open(String page) throws Exception {
        Path file = folder.resolve("page" + pages++ + ".html");
        ReportFile.at(file, folder.resolve("input")).write(page);
        assertEquals(List.of(file.toUri().toString()), browser.open(file));
        assertEquals(
                "0",
                browser.evaluate("document.querySelectorAll('script, link, [src], [href]:not([href^=\"#\"])').length"));
        assertEquals("true", browser.evaluate("[...document.links].every(link => document.querySelector(link.hash))"));
        assertEquals(
                "true",
                browser.evaluate("[...document.querySelectorAll(':not(svg) > svg')]"
                        + ".every(svg => svg.role == 'img' && svg.querySelector('title').textContent.length > 20)"));
        for (int width : new int[] {360, 760, 1200}) {
            browser.show(width, "screen");
            assertEquals("", browser.evaluate(MISPLACED), "at " + width + " px");
        }
        // The width of A4 within its margins.
        browser.show(695, "print");
        assertEquals("", browser.evaluate(MISPLACED), "in print");
    }

    @Test
    void theDecisionComesFirstAndTheAssumptionsLast() throws Exception {
        open(Pages.page(Pages.roadmap(), 3, AMPLE));
        assertEquals(
                "decision,resources,frontier,averages,alternatives,left-out,assumptions",
                browser.evaluate("[...document.querySelectorAll('section')].filter(s => s.offsetHeight > 0)"
                        + ".sort((a, b) => a.offsetTop - b.offsetTop).map(s => s.id)"));
        assertTrue(
                browser.evaluate("document.querySelector('.verdict').innerText").contains("worth 3420"));
        // The style sheet is in force, and the curve has been drawn.
        assertEquals(
                "rgb(178, 60, 23)",
                browser.evaluate("getComputedStyle(document.querySelector('path.overflows')).fill"));
        assertEquals(
                "true", browser.evaluate("document.querySelector('path.fits').getBoundingClientRect().width > 100"));
    }

    @Test
    void thePolicyStopsAScriptThatGotIn() throws Exception {
        String page = Pages.page(Pages.problem(0.9));
        Path file = folder.resolve("script.html");
        ReportFile.at(file, folder.resolve("input"))
                .write(page.replace("<main>", "<script>document.title=1</script><main>"));
        browser.open(file);
        assertEquals("1 test: decision report", browser.evaluate("document.scripts.length + ' ' + document.title"));
    }

    @Test
    void namesStayText() throws Exception {
        String steering = "a\u202eb\u0007c\ud800d";
        Problem.Builder problem = Pages.problem(0.9)
                .name(MARKUP)
                .resource(MARKUP, Distribution.gamma(1))
                .knapsack(MARKUP, Map.of(MARKUP, 30))
                .item(MARKUP, 9, Size.mean(10))
                .item(steering, 8, Size.mean(10))
                .item("שלום 😀", 7, Size.mean(10))
                .item(MARKUP + "2", 1, Size.mean(99))
                .rule(Rule.requires(MARKUP + "2", MARKUP));
        open(Pages.page(
                new Input(
                        Path.of("<i>.csv"),
                        problem.build(),
                        true,
                        true,
                        List.of(MARKUP),
                        List.of(MARKUP),
                        List.of(MARKUP),
                        null),
                3,
                AMPLE));
        assertEquals(MARKUP + ": decision report", browser.evaluate("document.title"));
        assertEquals(MARKUP, browser.evaluate("document.querySelector('h1').textContent"));
        assertEquals(MARKUP, browser.evaluate("document.querySelector('td:last-child').dataset.label"));
        assertTrue(browser.evaluate("document.querySelector('svg title').textContent")
                .contains(MARKUP + " in " + MARKUP));
        assertEquals(
                MARKUP + ",a\\u202eb\\u0007c\\ud800d",
                browser.evaluate("[...document.querySelectorAll('#decision tbody th')].map(cell => cell.textContent)"));
        String text = browser.evaluate("document.body.innerText");
        assertTrue(text.contains("שלום 😀") && text.contains("<i>.csv"), text);

        open(Pages.page(problem.rule(Rule.include(MARKUP + "2"))));
        assertTrue(browser.evaluate("document.querySelector('#decision ul').innerText")
                .contains(MARKUP));
    }

    @Test
    void longNamesAndLongNumbersKeepToThePage() throws Exception {
        String word = "W".repeat(300);
        Problem.Builder problem = Pages.problem(1 - 1e-12)
                .name(word)
                .resource(word, 4e9, Distribution.poisson())
                .resource("tiny", 9e-6, Distribution.gamma(1e-8));
        for (int i = 1; i <= 5; i++) {
            problem.item(i + " " + word, 123_456_789.25 * i, Size.mean(1_333_200_000 + i), Size.mean(2.1e-6));
        }
        open(Pages.page(Pages.input(problem.build()), 3, AMPLE));
    }

    @Test
    void fiveHundredItemsKeepToThePage() throws Exception {
        Input input = Pages.input(Pages.many(500));
        open(Pages.page(input, 0, Duration.ofMillis(500)));
        String verdict = browser.evaluate("document.querySelector('.verdict').innerText");
        String listed = browser.evaluate("document.querySelector('#appendix ul').children.length");
        assertEquals("500", browser.evaluate("document.querySelectorAll('#appendix li').length"));
        assertTrue(verdict.startsWith("Choose " + listed + " of the 500 items"), verdict);
    }
}
