"""A workbook's words that are in no cell: page headers, comments and text boxes."""

import io
import zipfile

import pytest
from openpyxl.comments import Comment

from tests.plan.schedule.test_workbooks import HEADER, SPOT, workbook


def with_header(text):
    def change(sheet):
        sheet.oddHeader.center.text = text

    return workbook(change, A=[HEADER, SPOT])


def with_comment(text, cell="D2", rows=(HEADER, SPOT)):
    def change(sheet):
        sheet[cell].comment = Comment(f"Sam:\n{text}", "Sam")

    return workbook(change, A=rows)


def with_text_box(text):
    """openpyxl writes none, so its parts are added as Excel names them."""
    stream = io.BytesIO(workbook(A=[HEADER, SPOT]))
    with zipfile.ZipFile(stream, "a") as archive:
        archive.writestr(
            "xl/worksheets/_rels/sheet1.xml.rels",
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            '<Relationship Id="rId1" Target="../drawings/drawing1.xml" Type="http://schemas.'
            'openxmlformats.org/officeDocument/2006/relationships/drawing"/></Relationships>',
        )
        runs = "".join(f"<a:r><a:t>{run}</a:t></a:r>" for run in (text[:6], text[6:]))
        archive.writestr(
            "xl/drawings/drawing1.xml",
            f'<xdr:wsDr xmlns:xdr="x" xmlns:a="a"><xdr:sp><xdr:txBody><a:p>{runs}</a:p>'
            "</xdr:txBody></xdr:sp></xdr:wsDr>",
        )
    return stream.getvalue()


@pytest.mark.parametrize("place", [with_header, with_text_box])
def test_a_page_header_or_a_text_box_is_a_title(schedule, place):
    assert schedule.loads(place("All weights in lb")) == [("LX1", 2.5, 14.515)]
    for text in ("Plus 200 kg of PA", "One side only"):
        (doubt,) = schedule.plan(place(text)).doubts
        assert text in doubt.message
    for text in ("Page 1 of 2", "Max 500 kg per point", "Total 32 kg", "Scale 1:50 @ A3"):
        assert schedule.plan(place(text)).doubts == ()


def test_the_codes_of_a_page_header_are_no_words(schedule):
    book = with_header('&"Arial,Bold"&14Weights in lb, page &P of &N')
    assert schedule.loads(book) == [("LX1", 2.5, 14.515)]


@pytest.mark.parametrize("text", ["plus 20 kg frame", "x4", "4 of these", "8 boxes"])
def test_a_comment_that_adds_to_its_row(schedule, text):
    (doubt,) = schedule.plan(with_comment(text)).doubts
    assert (f"`{text}`" in doubt.message, doubt.location.line) == (True, 2)


@pytest.mark.parametrize("text", ["checked", "32 kg on the scale", "needs 10 m cable"])
def test_a_comment_that_adds_nothing(schedule, text):
    assert schedule.plan(with_comment(text)).doubts == ()


def test_a_comment_on_an_ignored_row_cannot_matter(schedule):
    book = with_comment("plus 20 kg frame", "D3", [HEADER, SPOT, ["Floor", 1, "Sub", 90]])
    assert schedule.plan(book, "ignore: [Floor]").doubts == ()


def test_one_cells_comment_gives_no_unit_to_its_column(schedule):
    assert "mentions lb" in schedule.problem(with_comment("in lb")).message


def test_excels_words_before_a_threaded_comment_are_left_out(schedule):
    def change(sheet):
        text = (
            "[Threaded comment]\n\nYour version of Excel allows you to read this threaded comment;"
            " however, any edits to it will get removed if the file is opened in a newer version of"
            " Excel. Learn more: https://go.microsoft.com/fwlink/?linkid=870924\n\nComment:\n    x4"
        )
        sheet["C2"].comment = Comment(text, "Sam")

    (doubt,) = schedule.plan(workbook(change, A=[HEADER, SPOT])).doubts
    assert "`x4`" in doubt.message
